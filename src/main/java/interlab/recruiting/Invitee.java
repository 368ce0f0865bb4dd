package interlab.recruiting;

import interlab.accounts.Person;
import interlab.forms.EmailAddress;
import interlab.forms.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A laboratory to invite, and the person to write to. */
public record Invitee(String laboratory, Person contact) {
    private static final Pattern ADDRESS = Pattern.compile("(?<![^\\s,;<\"])<?([^\\s,;<>\"@]++@[^\\s,;<>\"]++)>?");

    static Invitee read(Form form) {
        return new Invitee(form.line("laboratory", "Enter the laboratory’s name."), Person.read(form));
    }

    /** One a line: laboratory, contact and address, parted by tabs, semicolons or commas. */
    static List<Invitee> readList(Form form) {
        List<Invitee> invitees = new ArrayList<>();
        List<String> lines = form.text("list", "Paste at least one line.")
                .replace('\u00a0', ' ')
                .lines()
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            boolean header = i == 0
                    && lines.size() > 1
                    && !line.contains("@")
                    && line.toLowerCase(Locale.ROOT).contains("mail");
            if (line.isEmpty() || header) {
                continue;
            }
            Optional<Invitee> invitee = parse(line);
            invitee.ifPresent(invitees::add);
            if (invitee.isEmpty()) {
                form.reject(
                        "list",
                        "Line " + (i + 1) + " (“" + line + "”) needs a laboratory, a contact and one e-mail"
                                + " address, such as “Acme Testing; Jo Reyes; jo@example.org”.");
            }
        }
        return invitees;
    }

    private static Optional<Invitee> parse(String line) {
        Matcher address = ADDRESS.matcher(line);
        if (!address.find()) {
            return Optional.empty();
        }
        String email = EmailAddress.normalize(address.group(1));
        String rest = line.substring(0, address.start()) + line.substring(address.end());
        // A comma parts the fields only where nothing else does, and then the laboratory's name may hold more.
        boolean commas = !rest.contains("\t") && !rest.contains(";");
        List<String> parts = Stream.of(rest.split(commas ? "," : "[\t;]", -1))
                .map(part -> part.replace("\"", "").strip())
                .filter(part -> !part.isEmpty())
                .toList();
        if (!EmailAddress.isValid(email) || rest.contains("@") || parts.size() < 2 || (!commas && parts.size() > 2)) {
            return Optional.empty();
        }
        String laboratory = String.join(", ", parts.subList(0, parts.size() - 1));
        return Optional.of(new Invitee(laboratory, new Person(parts.get(parts.size() - 1), email)));
    }
}
