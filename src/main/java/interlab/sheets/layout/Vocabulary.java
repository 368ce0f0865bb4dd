package interlab.sheets.layout;

/** What is known about a file before it is read. */
public interface Vocabulary {
    /** A whole study, of which nothing is known. */
    Vocabulary OPEN = new Vocabulary() {};

    default boolean isOneLaboratory() {
        return false;
    }

    default boolean isLabel(String text) {
        return false;
    }

    /** A label, or a material by the letter that the laboratory knows. */
    default boolean isSample(String text) {
        return false;
    }

    default boolean isProperty(String text) {
        return false;
    }
}
