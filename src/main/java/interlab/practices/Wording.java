package interlab.practices;

import interlab.documents.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns of phrase that captions, warnings and statements share. */
public final class Wording {
    private Wording() {}

    /** "1 laboratory", "8 laboratories". */
    public static String count(long number, String one, String several) {
        return number + " " + (number == 1 ? one : several);
    }

    public static String laboratories(long number) {
        return count(number, "laboratory", "laboratories");
    }

    /** "A", "A and B", "A, B and C". */
    public static String series(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** "Material A", "Materials A and B". */
    public static String materials(List<String> names) {
        return (names.size() == 1 ? "Material " : "Materials ") + series(names);
    }

    /** "Glucose (mg/dL): Precision", or the subject alone for a property with neither name nor unit. */
    public static Text caption(PropertyData property, Text subject) {
        String title = withUnit(property.name(), property).strip();
        return title.isEmpty() ? subject : Text.plain(title + ": ").then(subject);
    }

    /** "Average (mg/dL)". */
    public static String withUnit(String quantity, PropertyData property) {
        return property.unit().isBlank() ? quantity : quantity + " (" + property.unit() + ")";
    }

    /** "Materials A and B: remark.", or nothing when there is no material. */
    public static Optional<String> about(Stream<String> materials, String remark) {
        List<String> names = materials.toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(materials(names) + ": " + remark + ".");
    }
}
