package interlab.documents;

/** Running text. Line breaks are kept. */
public record Paragraph(Text text, Tone tone) implements Block {
    public enum Tone {
        BODY,
        NOTE,
        WARNING
    }

    public static Paragraph of(String text) {
        return new Paragraph(Text.plain(text), Tone.BODY);
    }

    public static Paragraph note(String text) {
        return new Paragraph(Text.plain(text), Tone.NOTE);
    }

    public static Paragraph warning(String text) {
        return new Paragraph(Text.plain(text), Tone.WARNING);
    }
}
