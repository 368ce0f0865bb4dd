package interlab.web;

import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Table;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.util.List;

/** The rows of a table as HTML. A worksheet has thousands of cells, on which a template takes many times as long. */
@TemplateExtension
final class TableRows {
    private static final HtmlEscaper ESCAPER = new HtmlEscaper(List.of());

    private TableRows() {}

    /** @param cells the address under which an entry's origin has its page; empty for no links */
    static RawString rowsHtml(Table table, String cells) {
        StringBuilder html = new StringBuilder();
        for (int row = 0; row < table.rows().size(); row++) {
            List<Table.Entry> entries = table.filled(table.rows().get(row));
            html.append(table.footStartsAt(row) ? "<tr class=\"foot\">" : "<tr>")
                    .append(
                            table.columns().get(0).numeric()
                                    ? "<th scope=\"row\" class=\"figure\">"
                                    : "<th scope=\"row\">")
                    .append(escaped(entries.get(0).text()))
                    .append("</th>");
            for (int column = 1; column < entries.size(); column++) {
                html.append(cell(entries.get(column), table.columns().get(column), cells));
            }
            html.append("</tr>\n");
        }
        return new RawString(html.toString());
    }

    private static String cell(Table.Entry entry, Table.Column column, String cells) {
        String style = column.numeric() ? "figure" : "typed";
        String content = escaped(entry.text());
        Origin origin = entry.origin();
        if (origin != null && !cells.isEmpty()) {
            content = "<a href=\"" + escaped(cells + "/" + origin.laboratory() + "/" + origin.material()) + "\">"
                    + content + "</a>";
        }
        if (entry.mark() != Mark.NONE) {
            style += " " + entry.mark();
            content += "<abbr title=\"" + entry.mark().meaning() + "\">"
                    + entry.mark().sign() + "</abbr>";
        }
        return "<td class=\"" + style + "\">" + content + "</td>";
    }

    private static String escaped(String text) {
        return ESCAPER.map(text, null);
    }
}
