package interlab.study;

import io.quarkus.qute.TemplateEnum;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

@TemplateEnum
public enum Role {
    /** A deputy is a second coordinator. */
    COORDINATOR("Coordinator"),
    STATISTICIAN("Statistician"),
    ADVISOR("Results Advisor"),
    TASK_GROUP("Task group member"),
    SUPERVISOR("Lab supervisor");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Why one person cannot hold both roles in a study, if they cannot. */
    public Optional<String> conflictWith(Role other) {
        Set<Role> both = EnumSet.of(this, other);
        if (both.size() == 2 && both.contains(ADVISOR)) {
            return Optional.of("The Results Advisor holds no other role in the study.");
        }
        if (both.contains(SUPERVISOR) && (both.contains(COORDINATOR) || both.contains(STATISTICIAN))) {
            return Optional.of("Coordinator and statistician see every laboratory’s results, so someone else has to"
                    + " supervise their laboratory.");
        }
        return Optional.empty();
    }
}
