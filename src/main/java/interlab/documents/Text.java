package interlab.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text that may have subscripts. What people typed goes through {@link #plain} and is never interpreted. */
public record Text(List<Span> spans) {
    private static final Pattern SUBSCRIPT = Pattern.compile("_\\{([^}]*)}");

    public record Span(String text, boolean subscript) {}

    public static Text plain(String text) {
        return new Text(List.of(new Span(text, false)));
    }

    /** Our own wording, with subscripts written as in <code>s_{r}</code>. */
    public static Text notation(String text) {
        List<Span> spans = new ArrayList<>();
        Matcher subscript = SUBSCRIPT.matcher(text);
        int from = 0;
        while (subscript.find()) {
            spans.add(new Span(text.substring(from, subscript.start()), false));
            spans.add(new Span(subscript.group(1), true));
            from = subscript.end();
        }
        spans.add(new Span(text.substring(from), false));
        return new Text(List.copyOf(spans));
    }

    public Text then(Text more) {
        return new Text(Stream.concat(spans.stream(), more.spans.stream()).toList());
    }

    @Override
    public String toString() {
        return spans.stream()
                .map(span -> (span.subscript ? "_" : "") + span.text)
                .collect(Collectors.joining());
    }
}
