package interlab.practices;

import interlab.practices.c802.C802;
import interlab.practices.d2777.D2777;
import interlab.practices.d6300.D6300;
import interlab.practices.e691.E691;
import java.util.List;

/** The practices that Interlab offers. */
public final class Practices {
    private static final List<Practice> ALL = List.of(new E691(), new C802(), new D2777(), new D6300());

    private Practices() {}

    public static List<Practice> all() {
        return ALL;
    }

    /** Throws {@link IllegalArgumentException}, naming the available practices, for any other id. */
    public static Practice byId(String id) {
        return ALL.stream()
                .filter(practice -> practice.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The practice \"" + id
                        + "\" is not available. Available: "
                        + String.join(", ", ALL.stream().map(Practice::id).toList())));
    }
}
