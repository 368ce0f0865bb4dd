package interlab.sheets.grid;

import interlab.sheets.grid.CellText.Format;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** An Excel 97-2003 workbook, streamed record by record. */
final class XlsWorkbook {
    private final Budget budget;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final Map<Integer, String> codes = new HashMap<>();
    private final List<Format> formats = new ArrayList<>();
    private SSTRecord strings = new SSTRecord();
    private boolean from1904;

    private XlsWorkbook(Budget budget) {
        this.budget = budget;
    }

    static List<Grid> read(byte[] bytes, Budget budget) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("WordDocument")) {
                throw UnreadableFileException.notASheet("a Word document");
            }
            try (InputStream in = root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
                return new XlsWorkbook(budget).grids(new RecordFactoryInputStream(in, false));
            }
        } catch (OldExcelFormatException e) {
            throw UnreadableFileException.otherFormat("a workbook from before Excel 97");
        }
    }

    private List<Grid> grids(RecordFactoryInputStream records) {
        for (RecordBase item = next(records); !(item instanceof EOFRecord); item = next(records)) {
            readShared(item);
        }
        if (sheets.size() > Budget.MAX_SHEETS) {
            throw UnreadableFileException.tooManyCells();
        }
        sheets.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
        List<Grid> grids = new ArrayList<>();
        for (BoundSheetRecord sheet : sheets) {
            Grid grid = readSheet(records, new Grid.Builder(sheet.getSheetname(), "", budget));
            if (!sheet.isHidden() && !sheet.isVeryHidden()) {
                grids.add(grid);
            }
        }
        return grids;
    }

    private void readShared(RecordBase item) {
        if (item instanceof BoundSheetRecord sheet) {
            sheets.add(sheet);
        } else if (item instanceof SSTRecord table) {
            strings = table;
        } else if (item instanceof DateWindow1904Record dates) {
            from1904 = dates.getWindowing() == 1;
        } else if (item instanceof FormatRecord format) {
            codes.put(format.getIndexCode(), format.getFormatString());
        } else if (item instanceof ExtendedFormatRecord style) {
            int id = style.getFormatIndex();
            formats.add(Format.of(id, codes.get(id)));
        }
    }

    /** A chart within a sheet has a beginning and an end of its own, and numbers that are not cells. */
    private Grid readSheet(RecordFactoryInputStream records, Grid.Builder grid) {
        @Nullable CellValueRecordInterface last = null;
        int depth = 0;
        do {
            RecordBase item = next(records);
            depth += item instanceof BOFRecord ? 1 : item instanceof EOFRecord ? -1 : 0;
            if (depth == 1 && item instanceof CellValueRecordInterface cell) {
                grid.add(cell.getRow() + 1, cell.getColumn(), content(cell));
                last = cell;
            } else if (item instanceof StringRecord text && last instanceof FormulaRecord formula) {
                grid.add(formula.getRow() + 1, formula.getColumn(), CellText.of(text.getString()));
            }
        } while (depth > 0);
        return grid.build();
    }

    private CellText content(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return number(number.getValue(), cell);
        } else if (cell instanceof LabelSSTRecord label) {
            return CellText.of(strings.getString(label.getSSTIndex()).getString());
        } else if (cell instanceof LabelRecord label) {
            return CellText.of(label.getValue());
        } else if (cell instanceof BoolErrRecord other) {
            return other.isError() ? error(other.getErrorValue()) : truth(other.getBooleanValue());
        } else if (cell instanceof FormulaRecord formula) {
            return switch (formula.getCachedResultTypeEnum()) {
                case NUMERIC -> number(formula.getValue(), cell);
                case ERROR -> error(formula.getCachedErrorValue());
                case BOOLEAN -> truth(formula.getCachedBooleanValue());
                default -> CellText.of("");
            };
        }
        return CellText.of("");
    }

    private CellText number(double value, CellValueRecordInterface cell) {
        return CellText.of(value, formats.get(Short.toUnsignedInt(cell.getXFIndex())), from1904);
    }

    private static CellText error(int code) {
        return CellText.of(FormulaError.forInt(code).getString());
    }

    private static CellText truth(boolean value) {
        return CellText.of(value ? "TRUE" : "FALSE");
    }

    private static RecordBase next(RecordFactoryInputStream records) {
        RecordBase item = records.nextRecord();
        if (item == null) {
            throw UnreadableFileException.damaged();
        }
        return item;
    }
}
