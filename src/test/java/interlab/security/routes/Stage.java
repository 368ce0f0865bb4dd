package interlab.security.routes;

import interlab.study.Phase;
import java.util.Map;
import java.util.Set;

/**
 * What the routes are tried on.
 *
 * @param members those who have a role in it
 * @param objects what exists in it, by the names that the table uses
 */
record Stage(Kind kind, Phase phase, Set<Who> members, Map<String, String> objects) {
    enum Kind {
        PORTAL,
        STUDY,
        PILOT,
        COMPARISON
    }

    String name() {
        return kind == Kind.PORTAL ? kind.name() : kind + " in " + phase;
    }
}
