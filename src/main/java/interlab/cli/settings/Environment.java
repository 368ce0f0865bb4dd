package interlab.cli.settings;

import interlab.cli.database.StartupException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The INTERLAB_ variables. A wrong one ends the command with one line that names it. */
public final class Environment {
    private static final String PREFIX = "INTERLAB_";

    private final Map<String, String> variables;

    /** Those that the launcher reads are known from the start. */
    private final Set<String> known = new HashSet<>(Set.of("INTERLAB_JAVA_OPTS", "INTERLAB_BROWSER", "INTERLAB_NGINX"));

    public Environment(Map<String, String> variables) {
        this.variables = variables;
    }

    /** Empty when it is unset or blank. {@code name} is without the prefix. */
    Optional<String> get(String name) {
        known.add(PREFIX + name);
        return Optional.ofNullable(variables.get(PREFIX + name))
                .filter(value -> !value.isBlank())
                .map(value -> name.endsWith("PASSWORD") ? value : value.strip());
    }

    String require(String name, String because) {
        return get(name).orElseThrow(() -> wrong(name, "is needed with " + PREFIX + because));
    }

    /** For settings that mean nothing without another. */
    void refuseWithout(String needed, String... names) {
        for (String name : names) {
            if (get(name).isPresent() && get(needed).isEmpty()) {
                throw wrong(needed, "is needed with " + PREFIX + name);
            }
        }
    }

    static StartupException wrong(String name, String complaint) {
        return new StartupException(PREFIX + name + " " + complaint + ".");
    }

    /** Most likely typing errors. They do not stop the start, since a container platform may add its own. */
    public List<String> unread() {
        return variables.keySet().stream()
                .filter(name -> name.startsWith(PREFIX) && !known.contains(name))
                .sorted()
                .toList();
    }
}
