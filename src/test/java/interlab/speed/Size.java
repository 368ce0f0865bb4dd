package interlab.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.SplittableRandom;

/** A study of seeded results, in which laboratories differ by 2 % and replicates by 1 %. */
record Size(int laboratories, int properties, int materials, int replicates) {
    static final Size USUAL = new Size(30, 1, 10, 3);
    static final Size LARGE = new Size(70, 70, 10, 5);
    static final Size TENTH = new Size(70, 7, 10, 5);

    static String laboratory(int number) {
        return "Testing House %03d".formatted(number);
    }

    static String property(int number) {
        return "Analyte " + number;
    }

    /** Each counts from 1. */
    String result(int laboratory, int property, int material, int replicate) {
        long cell = (laboratory * 1000L + property) * 1000 + material;
        double bias = new SplittableRandom(cell).nextGaussian();
        double error = new SplittableRandom(-cell * 1000 - replicate).nextGaussian();
        double level = (20.0 + property) * material;
        return BigDecimal.valueOf(level * (1 + 0.02 * bias + 0.01 * error))
                .setScale(2, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    byte[] csv() {
        StringBuilder csv = new StringBuilder("laboratory,material,replicate,property,result\n");
        for (int laboratory = 1; laboratory <= laboratories; laboratory++) {
            for (int property = 1; property <= properties; property++) {
                for (int material = 1; material <= materials; material++) {
                    for (int replicate = 1; replicate <= replicates; replicate++) {
                        csv.append("%d,M%d,%d,%s,%s\n"
                                .formatted(
                                        laboratory,
                                        material,
                                        replicate,
                                        property(property),
                                        result(laboratory, property, material, replicate)));
                    }
                }
            }
        }
        return csv.toString().getBytes(UTF_8);
    }
}
