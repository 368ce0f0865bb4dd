package interlab.sheets.grid;

import interlab.sheets.grid.CellText.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;

/** An XLSX workbook (ECMA-376, part 1), streamed: its list of sheets and what those share. */
final class XlsxWorkbook {
    private static final int MAX_FORMATS = 1 << 16;

    private record Link(String type, String part) {}

    private final XlsxArchive archive;
    private final Budget budget;
    private final Map<String, String> partsBySheet = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Format> formats = new ArrayList<>();
    private boolean from1904;

    private XlsxWorkbook(XlsxArchive archive, Budget budget) {
        this.budget = budget;
        this.archive = archive;
    }

    static List<Grid> read(byte[] bytes, Budget budget) throws IOException, XMLStreamException {
        try (XlsxArchive archive = new XlsxArchive(bytes)) {
            if (!archive.has("xl/workbook.xml")) {
                throw archive.refusal();
            }
            return new XlsxWorkbook(archive, budget).grids();
        }
    }

    private List<Grid> grids() throws IOException, XMLStreamException {
        Map<String, Link> links = links();
        readSheetList(links);
        XlsxTally tally = new XlsxTally();
        List<XlsxTally.Top> tops = archive.refuseExcess(List.copyOf(partsBySheet.values()), tally);
        for (Link link : links.values()) {
            if (link.type().endsWith("/sharedStrings") && archive.has(link.part())) {
                readStrings(link.part());
            } else if (link.type().endsWith("/styles")) {
                readFormats(link.part());
            }
        }
        XlsxCells cells = new XlsxCells(strings, formats, from1904);
        if (tally.cells() > Budget.MAX_RESULTS) {
            budget.show(tops(cells, tops));
        }
        List<Grid> grids = new ArrayList<>();
        for (Map.Entry<String, String> sheet : partsBySheet.entrySet()) {
            try (XmlPart xml = archive.open(sheet.getValue())) {
                Grid.Builder grid = new Grid.Builder(sheet.getKey(), "", budget);
                grids.add(cells.read(xml, grid, Integer.MAX_VALUE).build());
            }
        }
        return grids;
    }

    /** The top of each sheet tells its layout, and so which of the tallied numbers are results. */
    private List<Grid> tops(XlsxCells cells, List<XlsxTally.Top> tops) throws IOException, XMLStreamException {
        Budget apart = new Budget(parts -> {});
        List<Grid> grids = new ArrayList<>();
        for (Map.Entry<String, String> sheet : partsBySheet.entrySet()) {
            XlsxTally.Top top = tops.get(grids.size());
            try (XmlPart xml = archive.peek(sheet.getValue())) {
                grids.add(cells.read(xml, new Grid.Builder(sheet.getKey(), "", apart), top.rows())
                        .build(top.numbersBelow()));
            }
        }
        return grids.stream().filter(grid -> !grid.rows().isEmpty()).toList();
    }

    private Map<String, Link> links() throws IOException, XMLStreamException {
        Map<String, Link> links = new HashMap<>();
        try (XmlPart xml = archive.open("xl/_rels/workbook.xml.rels")) {
            while (xml.next()) {
                String target = xml.attribute("Target");
                String part =
                        FilenameUtils.normalize(target.startsWith("/") ? target.substring(1) : "xl/" + target, true);
                links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), part == null ? target : part));
                if (links.size() > Budget.MAX_SHEETS) {
                    throw UnreadableFileException.tooManyCells();
                }
            }
        }
        return links;
    }

    private void readSheetList(Map<String, Link> links) throws IOException, XMLStreamException {
        try (XmlPart xml = archive.open("xl/workbook.xml")) {
            while (xml.next() && partsBySheet.size() <= Budget.MAX_SHEETS) {
                if (xml.is("workbookPr")) {
                    from1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
                } else if (xml.is("sheet") && List.of("", "visible").contains(xml.attribute("state"))) {
                    Link link = links.get(xml.attribute("id"));
                    if (link == null || partsBySheet.put(xml.attribute("name"), link.part()) != null) {
                        throw UnreadableFileException.damaged();
                    }
                }
            }
        }
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = archive.open(part)) {
            while (xml.next()) {
                if (xml.is("si")) {
                    strings.add(budget.keep(xml.richText()));
                }
                if (strings.size() > Budget.MAX_CELLS) {
                    throw UnreadableFileException.tooManyCells();
                }
            }
        }
    }

    private void readFormats(String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        try (XmlPart xml = archive.open(part)) {
            while (xml.next()) {
                boolean ofCells = xml.is("cellXfs");
                if (!ofCells && !xml.is("numFmts")) {
                    continue;
                }
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    String id = xml.attribute("numFmtId");
                    if (!ofCells) {
                        codes.put(id, budget.keep(xml.attribute("formatCode")));
                    } else if (xml.is("xf")) {
                        formats.add(id.isEmpty() ? Format.PLAIN : Format.of(Integer.parseInt(id), codes.get(id)));
                    }
                    if (Math.max(codes.size(), formats.size()) > MAX_FORMATS) {
                        throw UnreadableFileException.tooManyCells();
                    }
                }
            }
        }
    }
}
