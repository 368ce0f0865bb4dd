package interlab.practices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
    @Test
    void numbersSortByValueAndOnlyEqualCodesTie() {
        List<String> codes = List.of(
                "", "0", "02", "2", "2a", "10", "99999999999999999999", "A", "a", "b", "Lab 2", "lab 10", "Łódź");
        for (int i = 0; i < codes.size(); i++) {
            for (int j = 0; j < codes.size(); j++) {
                assertThat(Integer.signum(NaturalOrder.INSTANCE.compare(codes.get(i), codes.get(j))))
                        .as("%s against %s", codes.get(i), codes.get(j))
                        .isEqualTo(Integer.compare(i, j));
            }
        }
    }
}
