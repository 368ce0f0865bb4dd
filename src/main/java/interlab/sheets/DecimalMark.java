package interlab.sheets;

/** What a comma or point in a number means. */
public enum DecimalMark {
    /** The file has to settle it; a number that it leaves open is a problem. */
    DETECT,
    POINT,
    COMMA
}
