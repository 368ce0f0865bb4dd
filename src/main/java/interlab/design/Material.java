package interlab.design;

import interlab.forms.Form;

/**
 * A material at one level (E691 10.1). Laboratories see only its letter.
 *
 * @param level the nominal level, in the coordinator's words
 */
public record Material(int id, String letter, String name, String level, String supplier, String preparation) {
    static Material read(int id, Form form) {
        return new Material(
                id,
                "",
                form.line("name", "Enter the material’s name."),
                form.line("level"),
                form.line("supplier"),
                form.text("preparation"));
    }

    /** A to Z, then AA, AB and so on. */
    static String letter(int position) {
        return (position < 26 ? "" : letter(position / 26 - 1)) + (char) ('A' + position % 26);
    }

    Material placed(int newId, String newLetter) {
        return new Material(newId, newLetter, name, level, supplier, preparation);
    }
}
