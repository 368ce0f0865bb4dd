package interlab.security.routes;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The people who try each route. */
enum Who {
    COORDINATOR,
    STATISTICIAN,
    ADVISOR,
    TASK_GROUP,
    SUPERVISOR,
    OTHER_SUPERVISOR,
    OTHER_COORDINATOR,
    ADMINISTRATOR,
    STRANGER,
    SIGNED_OUT;

    /** One of them or a group, by its word in the table. */
    static Set<Who> named(String word) {
        return switch (word) {
            case "team" -> EnumSet.range(COORDINATOR, TASK_GROUP);
            case "members" -> EnumSet.range(COORDINATOR, OTHER_SUPERVISOR);
            case "creators" -> EnumSet.range(COORDINATOR, ADMINISTRATOR);
            case "signed-in" -> EnumSet.range(COORDINATOR, STRANGER);
            case "anyone" -> EnumSet.allOf(Who.class);
            case "nobody" -> Set.of();
            default -> Set.of(valueOf(word.toUpperCase(Locale.ROOT)));
        };
    }

    boolean supervises() {
        return this == SUPERVISOR || this == OTHER_SUPERVISOR;
    }
}
