package interlab.practices;

import java.util.List;
import java.util.function.Function;

/**
 * A statement for a test method that has no study of its own.
 *
 * @param section where the practice provides for it
 * @param when the case that it is for
 * @param blanks what has to be filled in, as labels for a form
 * @param wording takes one text for each blank
 */
public record ShortForm(
        String key, String section, String when, List<String> blanks, Function<List<String>, String> wording) {

    /** Not every case has an exemption. */
    public boolean optional(String blank) {
        return blank.endsWith("exemption");
    }
}
