package interlab.api;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** As it was sent. Any part may be missing until {@link SubmissionReader} has checked it. */
@Schema(requiredProperties = {"testedOn", "operator", "complete", "results"})
public record NewSubmission(
        @Schema(description = "The last day of testing.", format = "date") @Nullable
        String testedOn,

        @Schema(description = "Who ran the tests.") @Nullable
        String operator,

        @Schema(description = "False if more results will follow.") @Nullable
        Boolean complete,

        @Schema(description = "Needed when a result changes, to say why.") @Nullable
        String remarks,

        @Schema(description = "If left out, the earlier one stands.") @Nullable
        String eventLog,

        @Schema(description = "By the text of the question. For one left out, the earlier answer stands.") @Nullable
        Map<String, @Nullable String> answers,

        @Schema(
                description = "Needed only where a value such as 1,234 leaves it open.",
                enumeration = {"point", "comma"})
        @Nullable
        String decimalMark,

        @Schema(description = "They add to and change those on record.") @Nullable
        List<@Nullable TypedResult> results) {}
