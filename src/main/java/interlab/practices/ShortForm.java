package interlab.practices;

import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A statement for a test method that has no study of its own.
 *
 * @param section where the practice provides for it
 * @param when the case that it is for
 * @param blanks what has to be filled in, as labels for a form
 * @param mayStayEmpty those among the blanks that not every case has
 * @param wording takes one text for each blank
 */
public record ShortForm(
        String key,
        String section,
        String when,
        List<String> blanks,
        Set<String> mayStayEmpty,
        Function<List<String>, String> wording) {

    public boolean optional(String blank) {
        return mayStayEmpty.contains(blank);
    }
}
