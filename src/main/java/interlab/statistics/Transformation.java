package interlab.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A scale y = ∫dx/f(x) on which a standard deviation that goes as f(x) is constant (D6300 7.2.7). Constant factors
 * of y are left out.
 *
 * @param b the exponent of a power, the upper end of arcsin and logistic, the knee of arctan; otherwise 0
 * @param offset B₀, which log and power add to a result
 */
public record Transformation(Family family, double b, double offset) {
    public static final Transformation NONE = new Transformation(Family.NONE, 0, 0);

    /** The exponents that are written as fractions. */
    private static final List<String> FRACTIONS = List.of("1/4", "1/3", "1/2", "2/3", "3/4", "4/3", "3/2");

    private static final String DECIMAL = "(?:[0-9]{1,12}(?:\\.[0-9]{0,17})?|\\.[0-9]{1,17})";
    private static final Pattern NUMBER = Pattern.compile("[-+]?" + DECIMAL + "(?:/" + DECIMAL + ")?");
    public static final double STEEPEST = 10;

    /** Sums of its squares still fit a double. */
    private static final double LARGEST = 1e145;

    public enum Family {
        NONE,
        LOG,
        POWER,
        ARCSIN,
        LOGISTIC,
        ARCTAN;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A power of 1 integrates to a logarithm. */
    public static Transformation power(double exponent, double offset) {
        if (exponent == 0) {
            return NONE;
        }
        return exponent == 1
                ? new Transformation(Family.LOG, 0, offset)
                : new Transformation(Family.POWER, exponent, offset);
    }

    /** Reads {@link #spec}. Throws {@link IllegalArgumentException} with a message for people. */
    public static Transformation parse(String spec) {
        String[] parts = spec.strip().toLowerCase(Locale.ROOT).split("\\s*:\\s*", -1);
        int numbers = parts.length - 1;
        if (parts[0].equals("none") && numbers == 0) {
            return NONE;
        } else if (parts[0].equals("log") && numbers <= 1) {
            return power(1, numbers == 0 ? 0 : number(parts[1]));
        } else if (parts[0].equals("power") && (numbers == 1 || numbers == 2)) {
            double exponent = number(parts[1]);
            if (Math.abs(exponent) > STEEPEST) {
                throw new IllegalArgumentException(
                        "The exponent B has to lie between -10 and 10. It is usually between 0 and 2.");
            }
            return power(exponent, numbers == 1 ? 0 : number(parts[2]));
        } else if (List.of("arcsin", "logistic", "arctan").contains(parts[0]) && numbers == 1) {
            double end = number(parts[1]);
            if (end <= 0) {
                throw new IllegalArgumentException(
                        "B has to be above zero for " + parts[0] + ", such as 100 for a percentage.");
            }
            return new Transformation(Family.valueOf(parts[0].toUpperCase(Locale.ROOT)), end, 0);
        }
        throw new IllegalArgumentException("“" + spec + "” is not a transformation. Write none, log, log:B0, power:B,"
                + " power:B:B0, arcsin:B, logistic:B or arctan:B, with numbers in place of B and B0.");
    }

    /** A decimal or a fraction. Throws {@link IllegalArgumentException} with a message for people. */
    public static double number(String text) {
        String[] terms = text.split("/", -1);
        if (!NUMBER.matcher(text).matches() || (terms.length == 2 && Double.parseDouble(terms[1]) == 0)) {
            throw new IllegalArgumentException("“" + text + "” is not a number. Write it as 0.5 or as 2/3.");
        }
        // Adding zero turns -0 into 0.
        return Double.parseDouble(terms[0]) / (terms.length == 2 ? Double.parseDouble(terms[1]) : 1) + 0.0;
    }

    /** As the command line spells it: "power:2/3". */
    public String spec() {
        String parameter = family == Family.POWER ? ":" + fraction(b) : b == 0 ? "" : ":" + decimal(b);
        return family.word() + parameter + (offset == 0 ? "" : ":" + decimal(offset));
    }

    /** Whether x has a transformed value. */
    public boolean accepts(double x) {
        return (family != Family.POWER || x + offset >= 0) && Math.abs(apply(x)) < LARGEST;
    }

    /** Completes "results have to be …". */
    public String domain() {
        return switch (family) {
            case NONE, ARCTAN -> "finite";
            case LOG -> "above " + decimal(-offset);
            case POWER -> (b < 1 ? "at least " : "above ") + decimal(-offset);
            case ARCSIN -> "from 0 to " + decimal(b);
            case LOGISTIC -> "above 0 and below " + decimal(b);
        };
    }

    public double apply(double x) {
        return switch (family) {
            case NONE -> x;
            case LOG -> Math.log(x + offset);
            case POWER -> Math.pow(x + offset, 1 - b);
            case ARCSIN -> Math.asin(Math.sqrt(x / b));
            case LOGISTIC -> Math.log(x / (b - x));
            case ARCTAN -> Math.atan(x / b);
        };
    }

    /** f(x). |dx/dy| is {@link #constant} times this. */
    public double shape(double x) {
        return switch (family) {
            case NONE -> 1;
            case LOG -> x + offset;
            case POWER -> Math.pow(x + offset, b);
            case ARCSIN -> Math.sqrt(x * (b - x));
            case LOGISTIC -> x * (b - x);
            case ARCTAN -> x * x + b * b;
        };
    }

    public double constant() {
        return switch (family) {
            case NONE, LOG -> 1;
            case POWER -> 1 / Math.abs(1 - b);
            case ARCSIN -> 2;
            case LOGISTIC, ARCTAN -> 1 / b;
        };
    }

    /** What ln f is linear in is the logarithm of this. */
    public double regressand(double level) {
        return switch (family) {
            case NONE, LOG, POWER -> level + offset;
            case ARCSIN, LOGISTIC -> level * (b - level);
            case ARCTAN -> level * level + b * b;
        };
    }

    /** Of ln f against the logarithm of {@link #regressand}. */
    public double expectedSlope() {
        return switch (family) {
            case NONE -> 0;
            case POWER -> b;
            case ARCSIN -> 0.5;
            case LOG, LOGISTIC, ARCTAN -> 1;
        };
    }

    public String regressandFormula(String x) {
        return switch (family) {
            case NONE, LOG, POWER -> shifted(x);
            case ARCSIN, LOGISTIC -> x + "(" + decimal(b) + " − " + x + ")";
            case ARCTAN -> x + "² + " + decimal(b) + "²";
        };
    }

    /** f in terms of a symbol, ready to be multiplied; empty for a constant. */
    public String shapeFormula(String x) {
        return switch (family) {
            case NONE -> "";
            case LOG -> bracketed(x);
            case POWER -> bracketed(x) + exponent(b);
            case ARCSIN -> "√(" + regressandFormula(x) + ")";
            case LOGISTIC -> regressandFormula(x);
            case ARCTAN -> "(" + regressandFormula(x) + ")";
        };
    }

    /** "y = x^(1/3)". */
    public String formula() {
        return "y = "
                + switch (family) {
                    case NONE -> "x";
                    case LOG -> "ln(" + shifted("x") + ")";
                    case POWER -> bracketed("x") + exponent(1 - b);
                    case ARCSIN -> "arcsin √(x/" + decimal(b) + ")";
                    case LOGISTIC -> "ln(x/(" + decimal(b) + " − x))";
                    case ARCTAN -> "arctan(x/" + decimal(b) + ")";
                };
    }

    private String shifted(String x) {
        return offset == 0 ? x : x + (offset < 0 ? " − " : " + ") + decimal(Math.abs(offset));
    }

    private String bracketed(String x) {
        return offset == 0 ? x : "(" + shifted(x) + ")";
    }

    private static String exponent(double value) {
        String size = fraction(Math.abs(value));
        return value < 0 ? "^(−" + size + ")" : size.contains("/") ? "^(" + size + ")" : "^" + size;
    }

    private static String fraction(double value) {
        return FRACTIONS.stream()
                .filter(fraction -> Math.abs(number(fraction) - value) < 1e-14)
                .findFirst()
                .orElseGet(() -> decimal(value));
    }

    /** Twelve digits hide the binary noise of 1 − B. */
    private static String decimal(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }
}
