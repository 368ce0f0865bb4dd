package interlab.mapping;

import interlab.forms.Form;
import interlab.sheets.SheetPreview;
import interlab.sheets.layout.SheetMapping;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns the answers about one sheet into a table that the reader can follow. */
record TableForm(SheetPreview sheet, Expected expected) {
    static final List<Role> NAMED = List.of(Role.LABORATORY, Role.SAMPLE, Role.PROPERTY);

    SheetMapping read(Form form) {
        int header = form.text("headerRow").isEmpty()
                ? 0
                : form.integer("headerRow", 1, sheet.lastRow(), "the row of the headings");
        int first = form.text("firstRow").isEmpty()
                ? header + 1
                : form.integer("firstRow", header + 1, sheet.lastRow(), "the first row");
        int last = form.text("lastRow").isEmpty()
                ? sheet.lastRow()
                : form.integer("lastRow", first, sheet.lastRow(), "the last row");
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < sheet.columns().size(); index++) {
            if (form.checked("column" + index)) {
                columns.add(column(form, index, header));
            }
        }
        SheetMapping table = new SheetMapping(sheet.sheet(), header, first, last, columns);
        check(form, table);
        return form.valid(table);
    }

    private Column column(Form form, int index, int header) {
        Use use = form.choice(
                "column" + index,
                Use.class,
                "Say what column " + sheet.columns().get(index) + " is.");
        Column column = Column.of(index, use.role);
        if (use.role != Role.RESULT) {
            return column;
        }
        String heading = sheet.text(header, index);
        for (Role role : NAMED) {
            column = column.with(role, role == use.heading ? heading : form.line(field(role)));
        }
        if (use.heading != null && heading.isEmpty()) {
            form.reject(
                    "headerRow",
                    "Column " + sheet.columns().get(index) + " has no heading there. Enter the row that names it.");
        }
        // So that "Ergebnis (mmol/L)" is refused in a study of mg/dL.
        return use.heading == null || use.heading == Role.PROPERTY
                ? column.with(Role.UNIT, SheetPreview.unitIn(heading))
                : column;
    }

    private void check(Form form, SheetMapping table) {
        if (table.columns(Role.RESULT).isEmpty()) {
            form.reject("column0", "Choose “Results” above each column that holds single results.");
            return;
        }
        for (Role role : Role.values()) {
            List<Column> alike = table.columns(role);
            if (role != Role.RESULT && alike.size() > 1) {
                form.reject(
                        "column" + alike.get(1).index(),
                        "Columns " + sheet.columns().get(alike.get(0).index()) + " and "
                                + sheet.columns().get(alike.get(1).index()) + " are marked alike. Choose one of them.");
            }
        }
        require(form, table, Role.LABORATORY, "laboratory", expected.wholeStudy());
        require(form, table, Role.SAMPLE, expected.sample(), true);
        require(form, table, Role.PROPERTY, "property", expected.properties().size() > 1);
    }

    private static void require(Form form, SheetMapping table, Role role, String name, boolean needed) {
        if (needed && !table.gives(role)) {
            form.reject(
                    field(role),
                    "Mark the column that gives the " + name + ", or give one " + name + " for the whole table.");
        }
    }

    static String field(Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }
}
