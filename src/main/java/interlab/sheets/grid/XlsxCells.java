package interlab.sheets.grid;

import interlab.sheets.grid.CellText.Format;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Reads the cells of an XLSX sheet, given what its workbook shares among sheets. */
record XlsxCells(List<String> strings, List<Format> formats, boolean from1904) {
    Grid.Builder read(XmlPart xml, Grid.Builder grid, int mostRows) throws XMLStreamException {
        int row = 0;
        int column = -1;
        int rows = 0;
        while (rows <= mostRows && xml.next()) {
            // Positions are optional: without one, a row or cell follows the one before.
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : column(reference);
                grid.add(row, column, content(xml));
            } else if (xml.is("row")) {
                String number = xml.attribute("r");
                row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
                column = -1;
                rows++;
            }
        }
        return grid;
    }

    private CellText content(XmlPart xml) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        String formula = "";
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = xml.richText();
            } else if (xml.is("f")) {
                formula = "=" + xml.text();
            }
        }
        if (value.isBlank()) {
            // A formula that no program has calculated must not pass for a missing result.
            return CellText.of(type.equals("str") ? "" : formula);
        }
        return switch (type) {
            case "", "n" -> CellText.of(value, format(style), from1904);
            case "s" -> CellText.of(strings.get(Integer.parseInt(value.strip())));
            case "b" -> CellText.of(value.equals("0") ? "FALSE" : "TRUE");
            default -> CellText.of(value);
        };
    }

    private Format format(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index < formats.size() ? formats.get(index) : Format.PLAIN;
    }

    /** POI's CellReference takes a regular expression to each of millions of cells. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }
}
