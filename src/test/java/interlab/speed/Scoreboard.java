package interlab.speed;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The measured figures beside their targets, as the table of docs/speed.md. A miss is reported and fails nothing. */
final class Scoreboard {
    private final List<String> rows =
            new ArrayList<>(List.of("| Work | Measured | Target | Met |", "|---|--:|--:|---|"));

    void time(String work, double milliseconds, double target) {
        add(work, spell(milliseconds), "under " + spell(target), milliseconds < target ? "Yes" : "**No**");
    }

    void time(String work, double milliseconds) {
        add(work, spell(milliseconds), "", "");
    }

    void growth(String work, Timing tenth, Timing whole) {
        double ratio = whole.median() / tenth.median();
        add(work, String.format(Locale.ROOT, "%.1f times", ratio), "at most 10 times", ratio <= 10 ? "Yes" : "**No**");
    }

    void add(String work, String measured, String target, String met) {
        rows.add("| " + String.join(" | ", work, measured, target, met) + " |");
        System.out.println(rows.get(rows.size() - 1));
    }

    static String spell(double milliseconds) {
        return milliseconds < 1000
                ? Math.round(milliseconds) + " ms"
                : BigDecimal.valueOf(Math.round(milliseconds / 100), 1)
                                .stripTrailingZeros()
                                .toPlainString() + " s";
    }

    void write(Path file) throws IOException {
        Files.write(file, rows);
    }
}
