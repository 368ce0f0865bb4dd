package interlab.api;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(requiredProperties = {"label", "replicate", "property", "value"})
public record TypedResult(
        @Schema(description = "Of the unit.") @Nullable String label,
        @Nullable Integer replicate,
        @Schema(description = "Its name.") @Nullable String property,

        @Schema(description = "A string, so that every digit is kept: 41.10, <0.5 or ND. An empty one changes nothing.")
        @Nullable
        String value) {}
