package interlab.forms;

import java.util.List;
import java.util.stream.Collectors;

/** Undoes the transaction and takes the person back to their form, with the problems listed and the input kept. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public Refusal(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining(" ")));
        this.problems = List.copyOf(problems);
    }

    public Refusal(String message) {
        this("", message);
    }

    public Refusal(String field, String message) {
        this(List.of(new Problem(field, message)));
    }

    public List<Problem> problems() {
        return problems;
    }

    public static void ifBlank(String text, String field, String message) {
        if (text.isBlank()) {
            throw new Refusal(field, message);
        }
    }

    public static void ifAny(List<String> obstacles) {
        if (!obstacles.isEmpty()) {
            throw new Refusal(obstacles.stream()
                    .map(obstacle -> new Problem("", obstacle))
                    .toList());
        }
    }

    /** Refuses a form that was filled in against something other than what is stored now. */
    public static void ifChanged(String seen, String current) {
        if (!seen.equals(current)) {
            throw new Refusal("Someone changed this while you were working on it, so nothing was saved. Your input is"
                    + " kept below. Open this page in another tab to see their version, then send yours again if it"
                    + " should stand.");
        }
    }
}
