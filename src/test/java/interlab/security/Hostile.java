package interlab.security;

/** Text that a spreadsheet, a browser, a template engine or a mail server would act on if it took it for more. */
final class Hostile {
    static final String FORMULA = "=cmd()";
    static final String MARKUP = "<script>planted()</script>";
    static final String EXPRESSION = "{7.plus(7)}";
    static final String HEADER = "X-Planted";

    /** Ends an attribute in either kind of quotes, and opens an element. */
    static final String BREAKOUT = "\"'><i data-planted>";

    private Hostile() {}

    static String text(String word) {
        return FORMULA + " " + word + " " + MARKUP + " " + BREAKOUT + " " + EXPRESSION + "\r\n" + HEADER + ": yes";
    }

    static String text(Marker marker) {
        return text(marker.word);
    }

    /** Without slashes and double quotes, and with its line break encoded, as a browser sends a name. */
    static String fileName(String word, String extension) {
        return FORMULA + " " + word + " '><i data-planted>" + EXPRESSION + "%0D%0A" + HEADER + ": yes." + extension;
    }
}
