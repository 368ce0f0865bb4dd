package interlab.security.routes;

import interlab.security.routes.Stage.Kind;
import interlab.study.Phase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads routes.txt, whose head explains it. */
final class RouteTable {
    private RouteTable() {}

    static List<Rule> read() throws IOException {
        List<Rule> rules = new ArrayList<>();
        String section = "";
        for (String line : Files.readAllLines(Path.of("src/test/resources/routes.txt"))) {
            if (line.startsWith("[")) {
                section = line;
            } else if (!line.isBlank() && !line.startsWith("#")) {
                rules.add(rule(kinds(section), List.of(line.split(" +"))));
            }
        }
        return rules;
    }

    private static Set<Kind> kinds(String section) {
        return switch (section) {
            case "[portal]" -> EnumSet.of(Kind.PORTAL);
            case "[study]" -> EnumSet.of(Kind.STUDY, Kind.PILOT);
            case "[comparison]" -> EnumSet.of(Kind.COMPARISON);
            case "[study or comparison]" -> EnumSet.of(Kind.STUDY, Kind.PILOT, Kind.COMPARISON);
            default -> throw new IllegalArgumentException("Unknown section " + section);
        };
    }

    private static Rule rule(Set<Kind> kinds, List<String> words) {
        List<String> needs = new ArrayList<>();
        Phase supervisorsFrom = Phase.PLANNING;
        String fields = "";
        boolean unsent = false;
        for (String note : words.subList(4, words.size())) {
            String value = note.replaceFirst(".*?=", "");
            switch (note.replaceFirst("=.*", "")) {
                case "needs" -> needs.add(value);
                case "sends" -> fields = "&" + value;
                case "no-pilot" -> kinds.remove(Kind.PILOT);
                case "only-pilot" -> kinds.remove(Kind.STUDY);
                case "supervisors-from" -> supervisorsFrom = phase(value);
                case "unsent" -> unsent = true;
                default -> throw new IllegalArgumentException("Unknown note in " + words);
            }
        }
        return new Rule(
                words.get(0),
                words.get(1).replace("~", "/studies/{study}"),
                kinds,
                union(words.get(2), Who::named),
                union(words.get(3), RouteTable::phases),
                supervisorsFrom,
                needs,
                fields,
                unsent);
    }

    private static <T> Set<T> union(String list, Function<String, Set<T>> meaning) {
        return Arrays.stream(list.split(","))
                .flatMap(word -> meaning.apply(word).stream())
                .collect(Collectors.toSet());
    }

    private static Set<Phase> phases(String span) {
        return switch (span) {
            case "always" -> EnumSet.allOf(Phase.class);
            case "open" -> EnumSet.range(Phase.PLANNING, Phase.APPROVED);
            default ->
                EnumSet.range(phase(span.replaceFirst("\\.\\..*", "")), phase(span.replaceFirst(".*\\.\\.", "")));
        };
    }

    private static Phase phase(String word) {
        return Phase.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
