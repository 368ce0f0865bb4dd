package interlab.forms;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A submitted form. Reading a field notes its problem, and {@link #valid} reports them all at once. */
public final class Form {
    private static final int MAX_LINE = 300;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private final Map<String, String> values;
    private final Function<String, Optional<Upload>> uploads;
    private final List<Problem> problems = new ArrayList<>();

    public Form(Map<String, String> values, Function<String, Optional<Upload>> uploads) {
        this.values = values;
        this.uploads = uploads;
    }

    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Untouched, as a password has to be. */
    public String raw(String field) {
        return values.getOrDefault(field, "");
    }

    public String text(String field) {
        return CONTROL.matcher(raw(field).replaceAll("\r\n?", "\n"))
                .replaceAll("")
                .strip();
    }

    public String text(String field, String ifMissing) {
        return required(field, text(field), ifMissing);
    }

    public String line(String field) {
        String line = text(field).replaceAll("\\s+", " ");
        if (line.length() > MAX_LINE) {
            reject(field, "Shorten this to " + MAX_LINE + " characters. It has " + line.length() + ".");
        }
        return line;
    }

    public String line(String field, String ifMissing) {
        return required(field, line(field), ifMissing);
    }

    public boolean checked(String field) {
        return !raw(field).isEmpty();
    }

    /** The stamp of what the page showed when the person began. */
    public String seen() {
        return raw("_seen");
    }

    public int integer(String field, int min, int max, String name) {
        String text = text(field);
        if (text.matches("[0-9]{1,9}") && Integer.parseInt(text) >= min && Integer.parseInt(text) <= max) {
            return Integer.parseInt(text);
        }
        reject(field, "Enter " + name + " as a whole number from " + min + " to " + max + ".");
        return min;
    }

    public String email(String field) {
        String address = EmailAddress.normalize(text(field));
        if (!EmailAddress.isValid(address)) {
            reject(field, "Enter an e-mail address in the form name@example.org.");
        }
        return address;
    }

    public Optional<LocalDate> optionalDate(String field, String name) {
        return text(field).isEmpty() ? Optional.empty() : Optional.of(date(field, name));
    }

    public LocalDate date(String field, String name) {
        String problem = "Enter " + name + " as year, month and day, such as 2025-03-31.";
        try {
            LocalDate date = LocalDate.parse(text(field));
            if (date.getYear() < 1900 || date.getYear() > 2200) {
                reject(field, problem);
            }
            return date;
        } catch (DateTimeParseException e) {
            reject(field, problem);
            return LocalDate.EPOCH;
        }
    }

    public <E extends Enum<E>> E choice(String field, Class<E> type, String ifMissing) {
        E[] choices = type.getEnumConstants();
        for (E choice : choices) {
            if (choice.name().equals(raw(field))) {
                return choice;
            }
        }
        reject(field, ifMissing);
        return choices[0];
    }

    public UUID id(String field, String ifMissing) {
        try {
            return UUID.fromString(raw(field));
        } catch (IllegalArgumentException e) {
            throw new Refusal(field, ifMissing);
        }
    }

    public Upload upload(String field) {
        return uploads.apply(field).orElseThrow(() -> new Refusal(field, "Choose a file to upload."));
    }

    /** An uploaded file, or cells pasted from a spreadsheet, which are kept as one. */
    public Upload sheet() {
        if (!values.containsKey("cells")
                || (raw("cells").isBlank() && uploads.apply("file").isPresent())) {
            return upload("file");
        }
        Refusal.ifBlank(raw("cells"), "cells", "Paste the cells, with their headings.");
        return new Upload("pasted-cells.txt", raw("cells").getBytes(StandardCharsets.UTF_8));
    }

    public void reject(String field, String message) {
        problems.add(new Problem(field, message));
    }

    /** Returns what was read, unless some field had a problem. */
    public <T> T valid(T read) {
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        return read;
    }

    private String required(String field, String value, String ifMissing) {
        if (value.isEmpty()) {
            reject(field, ifMissing);
        }
        return value;
    }
}
