package interlab.documents;

public enum LabelStock {
    /** Letter, 30 to a sheet, 2⅝ × 1 in. */
    LETTER,
    /** A4, 21 to a sheet, 63.5 × 38.1 mm. */
    A4
}
