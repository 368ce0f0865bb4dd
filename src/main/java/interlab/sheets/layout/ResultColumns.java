package interlab.sheets.layout;

import interlab.sheets.grid.Row;
import interlab.sheets.layout.Header.Stack;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.sheets.notation.NonNumbers;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides which columns under a header hold results, and what their headings say about them.
 *
 * @param body the first rows of the table
 */
record ResultColumns(Header header, List<Row> body, Vocabulary known) {
    private static final Pattern SHORT_REPLICATE = Pattern.compile("(?i)[rx#]? ?(\\d{1,2})|([a-h])");
    private static final Pattern PREFIXED = Pattern.compile("(?i)(material|sample|lab|laboratory)[ _#]+(.+)");

    List<Column> find() {
        List<Stack> results = header.stacks().stream()
                .filter(stack -> stack.heading().role() == Role.RESULT)
                .toList();
        List<Stack> numbered = results.stream()
                .filter(stack -> stack.heading().replicate() > 0)
                .toList();
        if (!numbered.isEmpty()) {
            return replicatesAcross(numbered);
        }
        List<Stack> named =
                header.stacks().stream().filter(this::mayHoldResults).toList();
        if (!results.isEmpty() && named.stream().noneMatch(stack -> isListed(stack, results))) {
            return replicatesAcross(bestNamed(results));
        }
        List<Stack> counted = named.stream().filter(stack -> ordinal(stack) > 0).toList();
        return countsReplicates(counted) ? replicatesAcross(counted) : namesAcross(named);
    }

    /** A property called "Concentration" stands among the other properties. */
    private boolean isListed(Stack stack, List<Stack> results) {
        return known.isProperty(stack.heading().name())
                && !results.contains(stack)
                && results.stream()
                        .allMatch(result -> known.isProperty(result.heading().name()));
    }

    /** Beside "Result", a "Concentration" or "Reading" is something else. */
    private static List<Stack> bestNamed(List<Stack> results) {
        int best = results.stream().mapToInt(ResultColumns::rank).min().orElseThrow();
        List<Stack> chosen =
                results.stream().filter(stack -> rank(stack) == best).toList();
        // "Result (raw)" and "Result (corrected)" are not replicates, and only a person can choose.
        long spellings = chosen.stream()
                .map(stack -> stack.heading().cell().text())
                .distinct()
                .count();
        return spellings > 1 && groups(chosen) < chosen.size() ? List.of() : chosen;
    }

    private static int rank(Stack stack) {
        return Synonyms.rank(Role.RESULT, stack.heading().word());
    }

    private boolean mayHoldResults(Stack stack) {
        Heading heading = stack.heading();
        if (known.isSample(heading.name()) || known.isProperty(heading.name())) {
            return true;
        }
        return !Synonyms.isAside(heading.word()) && hasFigures(body, heading.column());
    }

    static boolean hasFigures(List<Row> rows, int column) {
        return rows.stream()
                .anyMatch(row -> NonNumbers.resemblesResult(row.cell(column).text()));
    }

    /** Headings 1, 2, 3 or a, b, c count replicates when something else names the sample. */
    private boolean countsReplicates(List<Stack> counted) {
        if (counted.size() < 2 || header.has(Role.REPLICATE) || ordinal(counted.get(0)) != 1) {
            return false;
        }
        Heading above = counted.get(0).above();
        if (above != null && above.isKey()) {
            return above.role() == Role.REPLICATE;
        }
        return groups(counted) > 1 || (header.has(Role.SAMPLE) && hasLaboratory());
    }

    private static int ordinal(Stack stack) {
        Matcher form = SHORT_REPLICATE.matcher(stack.heading().name());
        return form.matches() ? Replicates.number(form.group(form.group(1) == null ? 2 : 1)) : 0;
    }

    private List<Column> replicatesAcross(List<Stack> stacks) {
        boolean grouped = groups(stacks) > 1;
        return stacks.stream()
                .map(stack -> {
                    Column column =
                            result(stack).withReplicate(Math.max(stack.heading().replicate(), ordinal(stack)));
                    Heading above = stack.above();
                    return above != null && (grouped || isKnown(above))
                            ? name(column, above, roleOfName(above))
                            : column;
                })
                .toList();
    }

    private List<Column> namesAcross(List<Stack> candidates) {
        boolean properties = known.isOneLaboratory()
                && (header.has(Role.SAMPLE)
                        || candidates.stream().noneMatch(stack -> known.isSample(bare(stack.heading()))));
        List<Stack> stacks = candidates.stream()
                .filter(stack -> !properties || known.isProperty(stack.heading().name()))
                .toList();
        boolean grouped = groups(stacks) > 1;
        return stacks.stream()
                .map(stack -> {
                    Heading above = stack.above();
                    Role role = above != null && above.isKey()
                            ? Objects.requireNonNull(above.role())
                            : roleOfName(stack.heading());
                    Column column = name(result(stack), stack.heading(), role);
                    if (above == null || above.role() != null || !(grouped || isKnown(above))) {
                        return column;
                    }
                    return known.isOneLaboratory()
                            ? name(column, above, role == Role.SAMPLE ? Role.PROPERTY : Role.SAMPLE)
                            : name(column, above, role == Role.PROPERTY ? Role.REPLICATE : Role.PROPERTY);
                })
                .toList();
    }

    /** Names across the top are whatever the rows leave unsaid. */
    private Role roleOfName(Heading heading) {
        if (known.isProperty(heading.name())) {
            return Role.PROPERTY;
        } else if (!hasLaboratory()
                && (header.has(Role.SAMPLE) || heading.word().matches("lab(oratory)? ?\\w{1,3}"))) {
            return Role.LABORATORY;
        }
        return header.has(Role.SAMPLE) ? Role.PROPERTY : Role.SAMPLE;
    }

    private Column name(Column column, Heading heading, Role role) {
        if (role == Role.REPLICATE) {
            return column.withReplicate(Replicates.number(heading.name()));
        }
        return column.with(role, role == Role.PROPERTY ? heading.name() : bare(heading));
    }

    /** "Material A" heads the material A. */
    private String bare(Heading heading) {
        Matcher prefixed = PREFIXED.matcher(heading.name());
        return prefixed.matches() && !known.isSample(heading.name()) ? prefixed.group(2) : heading.name();
    }

    private boolean isKnown(Heading heading) {
        return known.isSample(bare(heading)) || known.isProperty(heading.name());
    }

    private boolean hasLaboratory() {
        return known.isOneLaboratory() || header.has(Role.LABORATORY);
    }

    private static long groups(List<Stack> stacks) {
        return stacks.stream()
                .map(Stack::above)
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    private static Column result(Stack stack) {
        return Column.of(stack.heading().column(), Role.RESULT).with(Role.UNIT, stack.unit());
    }
}
