package interlab.demo;

import interlab.sheets.DecimalMark;
import interlab.sheets.StudyResult;
import interlab.sheets.StudySheet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** The results that the example laboratories send. */
@FunctionalInterface
interface Figures {
    String of(String code, String material, int replicate);

    /** A published table. Its first laboratory stands for code 1, and its first material for A. */
    static Figures published(String file) {
        try (InputStream in = Objects.requireNonNull(Figures.class.getResourceAsStream("/examples/" + file))) {
            List<StudyResult> results =
                    StudySheet.read(in.readAllBytes(), DecimalMark.POINT).results();
            List<String> laboratories =
                    results.stream().map(StudyResult::laboratory).distinct().toList();
            List<String> materials =
                    results.stream().map(StudyResult::material).distinct().toList();
            return (code, letter, replicate) -> results.stream()
                    .filter(result -> result.laboratory().equals(laboratories.get(Integer.parseInt(code) - 1))
                            && result.material().equals(materials.get(letter.charAt(0) - 'A'))
                            && result.replicate() == replicate)
                    .findFirst()
                    .orElseThrow()
                    .value()
                    .text();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Made up around the nominal levels, with a bias for each laboratory. */
    static Figures invented(Example example) {
        Random random = new Random(691);
        Map<String, Double> biases = new HashMap<>();
        return (code, material, replicate) -> {
            double level = Double.parseDouble(
                    example.levels().get(material.charAt(0) - 'A').replaceAll(" .*", ""));
            double bias = biases.computeIfAbsent(code, each -> 0.02 * random.nextGaussian());
            return String.format(Locale.ROOT, "%.2f", level * (1 + bias + 0.012 * random.nextGaussian()));
        };
    }
}
