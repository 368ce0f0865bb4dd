package interlab.mapping;

import interlab.files.FileReference;
import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.sheets.SheetPreview;
import interlab.sheets.layout.SheetMapping;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.study.Actor;
import interlab.web.Option;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The pages on which a person points out the tables of an uploaded file.
 *
 * @param url of the page that shows what was read; these pages lie below it
 */
public record Pointing(
        String url, FileReference file, List<SheetPreview> sheets, Directions directions, Expected expected) {

    /** The directions after a step, and the page that follows it. */
    public record Step(Directions directions, String next) {}

    /** A table that has been pointed out. */
    public record Pointed(int position, String place) {}

    @CheckedTemplate(basePath = "mapping")
    static class Templates {
        static native TemplateInstance table(
                Actor actor, Pointing pointing, SheetPreview sheet, int index, List<Option> uses);

        static native TemplateInstance names(Actor actor, Pointing pointing, int position, List<ForeignName> names);
    }

    public static Pointing of(String url, FileReference file, Directions directions, Expected expected) {
        List<SheetPreview> sheets = SheetPreview.of(file.content());
        if (sheets.isEmpty()) {
            throw new Refusal(file.name() + " has no sheet that can be shown. Go back, and upload another file.");
        }
        return new Pointing(url, file, sheets, directions, expected);
    }

    /** The table for one sheet, or the names in a table that was pointed out before. */
    public TemplateInstance page(Actor actor, int sheet, @Nullable Integer names) {
        return names == null
                ? Templates.table(actor, this, at(sheets, sheet), sheet, Use.options(expected))
                : Templates.names(actor, this, names, foreignNames(at(directions.tables(), names)));
    }

    /** Takes whichever of the pages' forms was sent. */
    public Step answer(Form form) {
        if (form.checked("remove")) {
            return new Step(directions.without(position(form, "remove")), url + "/layout");
        }
        if (form.checked("table")) {
            int position = position(form, "table");
            SheetMapping table = at(directions.tables(), position);
            return new Step(directions.with(position, ForeignName.apply(foreignNames(table), table, form)), url);
        }
        SheetMapping table = new TableForm(at(sheets, position(form, "sheet")), expected).read(form);
        // Pointing at the same cells again is a correction, not a second table.
        int position = IntStream.range(0, directions.tables().size())
                .filter(i -> overlap(directions.tables().get(i), table))
                .findFirst()
                .orElse(directions.tables().size());
        return new Step(
                directions.with(position, table),
                foreignNames(table).isEmpty() ? url : url + "/layout?names=" + position);
    }

    public List<Pointed> pointed() {
        return IntStream.range(0, directions.tables().size())
                .mapToObj(i -> {
                    SheetMapping table = directions.tables().get(i);
                    return new Pointed(
                            i,
                            (table.sheet().isEmpty() ? "Rows " : table.sheet() + ", rows ") + table.firstRow() + " to "
                                    + table.lastRow());
                })
                .toList();
    }

    private List<ForeignName> foreignNames(SheetMapping table) {
        return sheets.stream()
                .filter(sheet -> sheet.sheet().equals(table.sheet()))
                .flatMap(sheet -> ForeignName.in(sheet, table, expected).stream())
                .toList();
    }

    private static boolean overlap(SheetMapping one, SheetMapping other) {
        return one.sheet().equals(other.sheet())
                && one.firstRow() <= other.lastRow()
                && other.firstRow() <= one.lastRow()
                && one.columns(Role.RESULT).stream()
                        .anyMatch(column ->
                                other.columns(Role.RESULT).stream().anyMatch(each -> each.index() == column.index()));
    }

    private static int position(Form form, String field) {
        return form.valid(form.integer(field, 0, 9999, "the position"));
    }

    private static <T> T at(List<T> items, int position) {
        if (position < 0 || position >= items.size()) {
            throw new NotFoundException();
        }
        return items.get(position);
    }
}
