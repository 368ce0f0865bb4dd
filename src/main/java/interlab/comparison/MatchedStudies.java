package interlab.comparison;

import interlab.documents.Block;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.sheets.MeansRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The means of two studies. The materials of both and the rows are in the same order. */
public record MatchedStudies(SourceStudy x, SourceStudy y, List<MeansRow> means) {
    /** The material of Y that went with this one of X, by their letters; empty for none. */
    String partnerOf(String material) {
        return IntStream.range(0, means.size())
                .filter(i -> x.used().materials().get(i).material().equals(material))
                .mapToObj(i -> y.used().materials().get(i).material())
                .findFirst()
                .orElse("");
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(
                List.of(
                        new Heading(3, "Method X"),
                        x.facts("X"),
                        new Heading(3, "Method Y"),
                        y.facts("Y"),
                        Paragraph.note(
                                "Each mean is the average of the laboratories’ averages, without the results that its study excluded. The standard errors follow from the study’s precision (D6708 6.1).")));
        Stream.of(x, y)
                .map(side -> side.used().convention())
                .filter(text -> !text.isEmpty())
                .distinct()
                .forEach(text -> blocks.add(Paragraph.note(text)));
        return blocks;
    }
}
