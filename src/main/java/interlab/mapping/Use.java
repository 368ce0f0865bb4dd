package interlab.mapping;

import interlab.platform.Words;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.web.Option;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a person can say a column is. A column of results may take a name from its heading. */
enum Use {
    LABORATORY(Role.LABORATORY, null, "Laboratory"),
    SAMPLE(Role.SAMPLE, null, "%s"),
    PROPERTY(Role.PROPERTY, null, "Property"),
    REPLICATE(Role.REPLICATE, null, "Replicate"),
    UNIT(Role.UNIT, null, "Unit of measure"),
    RESULT(Role.RESULT, null, "Results"),
    RESULT_OF_SAMPLE(Role.RESULT, Role.SAMPLE, "Results, headed by %s"),
    RESULT_OF_PROPERTY(Role.RESULT, Role.PROPERTY, "Results, headed by property"),
    RESULT_OF_LABORATORY(Role.RESULT, Role.LABORATORY, "Results, headed by laboratory");

    final Role role;
    final @Nullable Role heading;
    private final String label;

    Use(Role role, @Nullable Role heading, String label) {
        this.role = role;
        this.heading = heading;
        this.label = label;
    }

    static List<Option> options(Expected expected) {
        return Stream.concat(
                        Stream.of(new Option("", "Not used")),
                        Stream.of(values())
                                .filter(use ->
                                        expected.wholeStudy() || (use != LABORATORY && use != RESULT_OF_LABORATORY))
                                .map(use ->
                                        new Option(use, Words.capitalized(use.label.replace("%s", expected.sample())))))
                .toList();
    }
}
