package interlab.sheets;

import interlab.sheets.grid.Grid;
import interlab.sheets.layout.Entry;
import interlab.sheets.layout.SheetMapping;
import interlab.sheets.layout.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What differs between reading one laboratory's sheet and a whole study. */
interface Subject<T> {
    /** Identifies one result. The laboratory is empty on a laboratory's own sheet. */
    record Slot(String laboratory, String sample, int replicate, String property) {
        /** Names such as M1 and M2 differ in one digit, and with the usual factor of 31 many slots would collide. */
        @Override
        public int hashCode() {
            return ((laboratory.hashCode() * 8191 + sample.hashCode()) * 8191 + property.hashCode()) * 127 + replicate;
        }
    }

    Vocabulary vocabulary();

    /** Reports what rules out the file as a whole. */
    default void inspect(List<Grid> grids, Problems problems) {}

    /** What the table fails to say about its results, such as "the material". */
    Optional<String> lacks(SheetMapping table);

    /** The headings to suggest when no table is found. */
    String headings();

    /** Empty if the entry has no place, which has then been reported. */
    Optional<Slot> place(Entry entry, Problems problems);

    /** The unit that the entry's result has to be in, given one that the sheet states for it. */
    String unit(Entry entry, String stated);

    /** The units that the file has stated, by property. */
    default Map<String, String> units() {
        return Map.of();
    }

    T result(Slot slot, ReportedValue value);
}
