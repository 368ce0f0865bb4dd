package interlab.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    private final Random random = new Random(691);

    @Test
    void rootsAgreeWithThoseOfTheJdk() {
        for (int i = 0; i < 1000; i++) {
            BigDecimal square = anyPositive();
            assertThat(Decimals.root(square))
                    .isEqualByComparingTo(square.sqrt(new MathContext(25, RoundingMode.HALF_EVEN)));
        }
    }

    @Test
    void anExactRootSurvivesAnInexactQuotient() {
        for (int i = 0; i < 1000; i++) {
            BigDecimal root = anyPositive();
            assertThat(Decimals.root(Decimals.times(Decimals.divide(root.pow(2), 3), 3)))
                    .isEqualByComparingTo(root);
        }
    }

    @Test
    void ratiosAgreeWithThoseOfTheJdk() {
        for (int i = 0; i < 1000; i++) {
            BigDecimal dividend = anyPositive().multiply(BigDecimal.valueOf(random.nextLong()));
            BigDecimal divisor = BigDecimal.valueOf(random.nextLong(), dividend.scale() + random.nextInt(401) - 200);

            assertThat(Decimals.ratio(dividend, divisor))
                    .isEqualTo(Double.parseDouble(
                            dividend.divide(divisor, new MathContext(60)).toString()));
        }
        assertThat(Decimals.ratio(new BigDecimal("0.30"), new BigDecimal("0.1")))
                .isEqualTo(3);
    }

    private BigDecimal anyPositive() {
        return BigDecimal.valueOf(1 + random.nextInt(Integer.MAX_VALUE - 1), random.nextInt(1001) - 500);
    }
}
