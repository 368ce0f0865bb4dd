package interlab.sheets;

import static interlab.sheets.Sheets.laboratory;
import static interlab.sheets.Sheets.row;
import static interlab.sheets.Sheets.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.apache.poi.ss.usermodel.Sheet;

/** A random study, and a file of it in a random layout, notation and format. */
final class RandomStudy {
    private final Random random;
    private final List<String> expected = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();
    private final boolean comma;
    private final boolean grouped;
    private final boolean isWorkbook;
    private final boolean namesOnce;
    private final String unit;
    private final List<String> laboratories;
    private final List<String> materials;
    private final List<String> properties;
    private final int replicates;

    RandomStudy(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        comma = random.nextBoolean();
        grouped = random.nextBoolean();
        isWorkbook = random.nextInt(4) == 0;
        namesOnce = random.nextBoolean();
        unit = pick("", "", " mg/L", "\u00a0µg/kg", "%");
        laboratories = some("1", "2", "17", "Müller & Söhne", "Acme, Inc.", "Lab 9", "O'Neil \"West\"", "K;7");
        materials = some("A", "B", "C", "S", "N", "5", "12", "Fly ash", "Béton 3");
        properties = random.nextBoolean() ? List.of("") : some("Lead", "pH", "Flash point", "C18:1");
        replicates = 2 + random.nextInt(3);
        if (random.nextBoolean()) {
            rows.add(List.of("Round robin 2024, second round"));
            rows.add(List.of());
        }
        layOut(random.nextInt(3));
        if (random.nextBoolean()) {
            rows.add(List.of());
            rows.add(List.of("Note: tested at 23 °C", "by two operators"));
        }
    }

    /** Laboratory, material, replicate, property and value, parted by bars. */
    List<String> expected() {
        return expected;
    }

    DecimalMark mark() {
        return comma ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    /** 0: a result to a row; 1: replicates across; 2: materials across. */
    private void layOut(int layout) {
        boolean named = !properties.get(0).isEmpty();
        List<Object> header = new ArrayList<>(named ? List.of(pick("property", "Analyte", "PARAMETER")) : List.of());
        header.add(pick("laboratory", "Lab", "LAB ID"));
        header.addAll(layout == 2 ? List.of() : List.of(pick("material", "Sample", "Level")));
        header.addAll(layout == 1 ? List.of() : List.of(pick("replicate", "Rep", "Run")));
        header.addAll(
                switch (layout) {
                    case 0 -> List.of(pick("result", "Value"), "Operator");
                    case 1 ->
                        Stream.concat(numbers().stream().map(n -> "Rep " + n), Stream.of("Average"))
                                .toList();
                    default -> materials;
                });
        rows.add(header);
        for (String property : properties) {
            for (String laboratory : laboratories) {
                List<Object> names = new ArrayList<>(named ? List.of(property, laboratory) : List.of(laboratory));
                for (String material : layout == 2 ? List.of("") : materials) {
                    for (int replicate : layout == 1 ? List.of(0) : numbers()) {
                        List<Object> row = new ArrayList<>(names);
                        row.addAll(Stream.of(material, replicate)
                                .filter(key -> !key.equals("") && !key.equals(0))
                                .toList());
                        for (String across : layout == 2 ? materials : List.of(material)) {
                            for (int number : layout == 1 ? numbers() : List.of(replicate)) {
                                row.add(result(laboratory + "|" + across + "|" + number + "|" + property));
                            }
                        }
                        row.addAll(layout == 2 ? List.of() : List.of(layout == 0 ? "Jo" : 99));
                        rows.add(row);
                        names.replaceAll(name -> namesOnce ? "" : name);
                    }
                }
            }
        }
    }

    private Object result(String key) {
        int kind = random.nextInt(16);
        if (kind == 0) {
            return pick("", "n/a", "-");
        } else if (kind == 1) {
            String qualified = pick("ND", ">100", comma ? "<0,5" : "<0.5");
            expected.add(key + "|" + qualified);
            return qualified;
        }
        BigDecimal value = BigDecimal.valueOf(random.nextInt(2_000_000) - 200_000, random.nextInt(6));
        expected.add(key + "|" + value.stripTrailingZeros());
        if (isWorkbook && random.nextBoolean()) {
            return value;
        }
        String format = kind == 2 ? "%.7E" : "%" + (grouped ? "," : "") + "." + value.scale() + "f";
        return String.format(comma ? Locale.GERMANY : Locale.US, format, value) + unit;
    }

    byte[] file() throws IOException {
        if (isWorkbook) {
            return workbook(random.nextBoolean(), workbook -> {
                Sheet sheet = workbook.createSheet();
                rows.forEach(values -> row(sheet, values.toArray()));
            });
        }
        String encoding = pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        StringBuilder text = new StringBuilder(encoding.startsWith("UTF") ? pick("", "\ufeff") : "");
        String separator = pick(",", ";", "\t");
        String end = pick("\n", "\r\n", "\r");
        text.append(pick("", "", "sep=" + separator + end));
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setRecordSeparator(end)
                .setQuoteMode(random.nextBoolean() ? QuoteMode.ALL : QuoteMode.MINIMAL)
                .get();
        try (CSVPrinter printer = new CSVPrinter(text, format)) {
            printer.printRecords(rows);
        }
        return text.toString().getBytes(Charset.forName(encoding));
    }

    private List<Integer> numbers() {
        return IntStream.rangeClosed(1, replicates).boxed().toList();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private List<String> some(String... choices) {
        List<String> shuffled = Arrays.asList(choices);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, 2 + random.nextInt(3));
    }
}
