package interlab.mapping;

import interlab.forms.Form;
import interlab.sheets.SheetPreview;
import interlab.sheets.layout.SheetMapping;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.web.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A name in a laboratory's own table that is none of the study's, such as "Blei" for lead. */
public record ForeignName(String field, String text, Role role, List<Option> meanings) {
    private static final String LEAVE_OUT = "-";
    private static final int MOST = 300;

    static List<ForeignName> in(SheetPreview sheet, SheetMapping table, Expected expected) {
        List<ForeignName> names = new ArrayList<>();
        for (Role role : expected.wholeStudy() ? List.<Role>of() : List.of(Role.SAMPLE, Role.PROPERTY)) {
            List<Option> known = expected.of(role);
            List<Option> meanings = Stream.concat(
                            known.stream(), Stream.of(new Option(LEAVE_OUT, "Leave these results out")))
                    .toList();
            texts(sheet, table, role)
                    .filter(text -> !text.isEmpty()
                            && known.stream().noneMatch(option -> option.value().equalsIgnoreCase(text)))
                    .distinct()
                    .limit(MOST)
                    .forEach(text -> names.add(new ForeignName("name" + names.size(), text, role, meanings)));
        }
        return names;
    }

    private static Stream<String> texts(SheetPreview sheet, SheetMapping table, Role role) {
        Stream<String> down = table.columns(role).stream()
                .flatMap(column -> sheet.rows().stream()
                        .filter(row -> row.number() >= table.firstRow() && row.number() <= table.lastRow())
                        .map(row -> row.cells().get(column.index())));
        Stream<String> across = table.columns(Role.RESULT).stream()
                .map(column -> role == Role.SAMPLE ? column.sample() : column.property());
        return Stream.concat(down, across);
    }

    static SheetMapping apply(List<ForeignName> names, SheetMapping table, Form form) {
        Map<String, String> samples = new TreeMap<>();
        Map<String, String> properties = new TreeMap<>();
        for (ForeignName name : names) {
            (name.role == Role.SAMPLE ? samples : properties).put(name.text, name.meaning(form));
        }
        return form.valid(new SheetMapping(
                table.sheet(),
                table.headerRow(),
                table.firstRow(),
                table.lastRow(),
                table.columns(),
                properties,
                samples));
    }

    /** A unit in the name stays with it, for the reader to check. */
    private String meaning(Form form) {
        String chosen = form.raw(field);
        if (meanings.stream().noneMatch(option -> option.value().equals(chosen))) {
            form.reject(field, "Say what “" + text + "” stands for, or leave it out.");
        }
        String unit = role == Role.PROPERTY ? SheetPreview.unitIn(text) : "";
        return chosen.equals(LEAVE_OUT) ? "" : unit.isEmpty() ? chosen : chosen + " (" + unit + ")";
    }
}
