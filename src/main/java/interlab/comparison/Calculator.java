package interlab.comparison;

import interlab.agreement.Agreement;
import interlab.agreement.Typed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the calculator shows for the result that was typed into it. */
public record Calculator(String typed, String problem, String answer, List<String> warnings) {
    static Calculator of(Agreement agreement, @Nullable String typed) {
        if (typed == null) {
            return new Calculator("", "", "", List.of());
        }
        return Typed.number(typed)
                .flatMap(agreement::predict)
                .map(prediction -> new Calculator(typed, "", agreement.sentence(prediction), prediction.warnings()))
                .orElse(new Calculator(
                        typed,
                        "Enter the result as a number such as 12.5, without its unit or a thousands separator.",
                        "",
                        List.of()));
    }
}
