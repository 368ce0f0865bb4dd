package interlab.agreement;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result that method Y is expected to give, from one result of method X (5.2, 5.3).
 *
 * @param reproducibility half the width of the 95 % interval; null, with a warning, where there is none
 */
public record Prediction(double x, double y, @Nullable Double reproducibility, List<String> warnings) {
    @Nullable
    Double low() {
        return reproducibility == null ? null : y - reproducibility;
    }

    @Nullable
    Double high() {
        return reproducibility == null ? null : y + reproducibility;
    }
}
