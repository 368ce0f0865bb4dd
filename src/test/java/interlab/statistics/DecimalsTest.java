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

    private BigDecimal anyPositive() {
        return BigDecimal.valueOf(1 + random.nextInt(Integer.MAX_VALUE - 1), random.nextInt(1001) - 500);
    }
}
