package interlab.web;

/** One choice of a list or a group of radio buttons. */
public record Option(String value, String label, String hint) {
    public Option(Object value, String label) {
        this(value.toString(), label, "");
    }
}
