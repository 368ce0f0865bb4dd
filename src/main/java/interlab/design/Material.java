package interlab.design;

import interlab.forms.Form;
import interlab.practices.Sample;
import interlab.practices.Traits;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A material at one level (E691 10.1). Laboratories see at most its letter.
 *
 * @param level the nominal level, in the coordinator's words
 * @param sample its place in a design of Youden pairs; otherwise null
 */
public record Material(
        int id,
        String letter,
        String name,
        String level,
        String supplier,
        String preparation,
        @Nullable Sample sample) {
    private static final Pattern NUMBER =
            Pattern.compile("^(?:about |~ ?)?([0-9]{1,12}(?:\\.[0-9]{1,12})?)(?![0-9.,])");

    static Material read(int id, Form form, Traits traits) {
        return new Material(
                id,
                "",
                form.line("name", "Enter the material’s name."),
                form.line("level"),
                form.line("supplier"),
                form.text("preparation"),
                traits.paired() ? readSample(form) : null);
    }

    private static Sample readSample(Form form) {
        Sample.Kind kind = form.choice("kind", Sample.Kind.class, "Say what kind of sample this is.");
        String matrix = form.line("matrix", "Enter the matrix, such as reagent water.");
        return new Sample(
                kind, matrix, kind == Sample.Kind.PAIRED ? form.line("pair", "Enter the number of the pair.") : "");
    }

    /** A to Z, then AA, AB and so on. */
    static String letter(int position) {
        return (position < 26 ? "" : letter(position / 26 - 1)) + (char) ('A' + position % 26);
    }

    Material placed(int newId, String newLetter) {
        return new Material(newId, newLetter, name, level, supplier, preparation, sample);
    }

    Material as(Sample part) {
        return new Material(id, letter, name, level, supplier, preparation, part);
    }

    /** The number that the nominal level begins with. */
    public Optional<BigDecimal> nominal() {
        return NUMBER.matcher(level).results().findFirst().map(number -> new BigDecimal(number.group(1)));
    }

    public String matrix() {
        return sample == null ? "" : sample.matrix();
    }

    /** Its part in a design of Youden pairs. */
    public String part() {
        return sample == null
                ? ""
                : switch (sample.kind()) {
                    case PAIRED -> "Pair " + sample.pair();
                    case BACKGROUND -> "Background";
                    case QUALITY_CONTROL -> "Quality control";
                };
    }

    public boolean paired() {
        return sample != null && sample.kind() == Sample.Kind.PAIRED;
    }

    public boolean background() {
        return sample != null && sample.kind() == Sample.Kind.BACKGROUND;
    }
}
