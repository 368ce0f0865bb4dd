package interlab.archive;

import com.fasterxml.jackson.databind.JsonNode;
import interlab.platform.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The filed figures held against those computed now. What a later version has added is no difference. */
final class Differences {
    /** Far beyond what is printed, and short of the last bits in which two machines' logarithms may differ. */
    private static final double TOLERANCE = 1e-9;

    private final List<String> found = new ArrayList<>();
    private int compared;
    private int unmatchedTables;

    Differences(Computed filed, Computed now) {
        Map<List<Object>, Deque<Computed.Printed>> tables = now.tables().stream()
                .collect(Collectors.groupingBy(Differences::layout, Collectors.toCollection(ArrayDeque::new)));
        for (Computed.Printed table : filed.tables()) {
            Computed.Printed again =
                    tables.getOrDefault(layout(table), new ArrayDeque<>()).poll();
            if (again == null) {
                unmatchedTables++;
            } else {
                compare(table, again);
            }
        }
        filed.figures()
                .forEach((property, figures) -> compare(
                        property,
                        ArchiveJson.tree(figures),
                        ArchiveJson.tree(now.figures().getOrDefault(property, Map.of()))));
    }

    private static List<Object> layout(Computed.Printed table) {
        return List.of(table.caption(), table.columns());
    }

    private void compare(Computed.Printed filed, Computed.Printed now) {
        if (filed.rows().size() != now.rows().size()) {
            differs(
                    filed.caption(),
                    Words.count(filed.rows().size(), "row"),
                    Words.count(now.rows().size(), "row"));
            return;
        }
        for (int row = 0; row < filed.rows().size(); row++) {
            List<String> was = filed.rows().get(row);
            List<String> is = now.rows().get(row);
            for (int column = 0;
                    column
                            < Math.min(
                                    Math.min(was.size(), is.size()),
                                    filed.columns().size());
                    column++) {
                compared++;
                if (!was.get(column).equals(is.get(column))) {
                    differs(
                            filed.caption() + ", " + filed.columns().get(0) + " " + was.get(0) + ", "
                                    + filed.columns().get(column),
                            was.get(column),
                            is.get(column));
                }
            }
        }
    }

    private void compare(String path, JsonNode filed, JsonNode now) {
        String lead = path.isEmpty() ? "" : path + ", ";
        if (filed.isObject() && now.isObject()) {
            filed.properties()
                    .forEach(field -> compare(lead + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (filed.isArray() && now.isArray() && filed.size() == now.size()) {
            for (int i = 0; i < filed.size(); i++) {
                compare(path + " " + name(filed.get(i), i), filed.get(i), now.get(i));
            }
        } else {
            compared++;
            boolean same = (filed.isNumber() && now.isNumber())
                    ? Math.abs(filed.doubleValue() - now.doubleValue()) <= TOLERANCE * Math.abs(filed.doubleValue())
                    : filed.equals(now);
            if (!same) {
                differs(path, shown(filed), shown(now));
            }
        }
    }

    private static String name(JsonNode item, int index) {
        return Stream.of("material", "laboratory", "pair")
                .map(item::path)
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .findFirst()
                .orElse("no. " + (index + 1));
    }

    private static String shown(JsonNode value) {
        if (value.isArray()) {
            return Words.count(value.size(), "entry");
        }
        return value.isNull() || value.isMissingNode() ? "nothing" : value.toString();
    }

    private void differs(String where, String filed, String now) {
        found.add(where + ": filed as " + filed + ", now " + now);
    }

    List<String> found() {
        return found;
    }

    int compared() {
        return compared;
    }

    /** Those whose caption or columns are not among today's. Their unrounded figures are still compared. */
    int unmatchedTables() {
        return unmatchedTables;
    }
}
