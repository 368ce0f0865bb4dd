package interlab.sheets;

import interlab.sheets.layout.SheetMapping;
import java.util.List;

/** Reads a file that holds a whole study: the results of every laboratory, by material. */
public final class StudySheet {
    private StudySheet() {}

    public static Reading<StudyResult> read(byte[] bytes, DecimalMark mark) {
        return read(bytes, mark, List.of());
    }

    /** Reads the tables that a person pointed out. With none, the layout is recognized. */
    public static Reading<StudyResult> read(byte[] bytes, DecimalMark mark, List<SheetMapping> mappings) {
        return new SheetReader<>(new WholeStudy()).read(bytes, mark, mappings);
    }
}
