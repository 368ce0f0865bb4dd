package interlab.agreement;

import interlab.sheets.MeansRow;
import interlab.statistics.d6708.AndersonDarling;
import interlab.statistics.d6708.LineFit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One material against the chosen line: √w(Y − Ŷ), and the normal score of its rank. */
record Residual(MeansRow means, double predicted, double value, double score) {
    static List<Residual> of(Inputs inputs, LineFit line) {
        double[] values = inputs.pairs().stream().mapToDouble(line::residual).toArray();
        List<Integer> rising = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList();
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Residual(
                        inputs.means().get(i),
                        line.predict(inputs.means().get(i).x()),
                        values[i],
                        AndersonDarling.normalScore(rising.indexOf(i) + 1, values.length)))
                .toList();
    }
}
