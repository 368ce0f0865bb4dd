package interlab.forms;

import java.util.Locale;
import java.util.regex.Pattern;

public final class EmailAddress {
    private static final String ATOM = "[a-z0-9!#$%&'*+/=?^_`{|}~-]++";
    private static final String HOST = "[a-z0-9][a-z0-9-]*+";
    private static final Pattern FORM = Pattern.compile(ATOM + "(\\." + ATOM + ")*+@" + HOST + "(\\." + HOST + ")++");

    private EmailAddress() {}

    public static String normalize(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT);
    }

    public static boolean isValid(String normalized) {
        return normalized.length() <= 254 && FORM.matcher(normalized).matches();
    }
}
