package interlab.analysis;

import interlab.design.Design;
import interlab.practices.NaturalOrder;
import interlab.web.Option;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every property's flags in one place, ranked by where to look first.
 *
 * @param matching the flags that pass the filter, those furthest beyond their critical value first
 */
public record FlagOverview(Design design, List<FlaggedCell> all, Filter filter, List<FlaggedCell> matching) {
    private static final int PAGE = 100;
    private static final int RANKED = 8;

    /** An empty text or a property of 0 lets everything pass. */
    public record Filter(int property, String laboratory, String material, boolean closedToo, int page) {
        boolean passes(FlaggedCell cell) {
            return (property == 0 || property == cell.property().id())
                    && (laboratory.isEmpty() || laboratory.equals(cell.laboratory()))
                    && (material.isEmpty() || material.equals(cell.material()))
                    && (closedToo || cell.open());
        }

        public String query(int onPage) {
            return "?property=" + property + "&laboratory=" + URLEncoder.encode(laboratory, StandardCharsets.UTF_8)
                    + "&material=" + URLEncoder.encode(material, StandardCharsets.UTF_8) + "&closed=" + closedToo
                    + "&page=" + onPage;
        }
    }

    /** Where open flags gather. */
    public record Cluster(String name, long open, String query) {}

    public record Ranking(String title, List<Cluster> clusters) {}

    static FlagOverview of(StudyAnalysis analysis, Filter filter) {
        List<FlaggedCell> all = FlaggedCell.of(analysis);
        return new FlagOverview(
                analysis.design(),
                all,
                filter,
                all.stream()
                        .filter(filter::passes)
                        .sorted(Comparator.comparingDouble(FlaggedCell::excess).reversed())
                        .toList());
    }

    public List<Ranking> rankings() {
        List<Ranking> rankings = new ArrayList<>();
        rankings.add(rank(
                "Laboratories",
                cell -> new Cluster("Laboratory " + cell.laboratory(), 0, "?laboratory=" + cell.laboratory())));
        rankings.add(rank(
                "Materials", cell -> new Cluster("Material " + cell.material(), 0, "?material=" + cell.material())));
        if (design.properties().size() > 1) {
            rankings.add(rank(
                    "Properties",
                    cell -> new Cluster(
                            cell.property().name(),
                            0,
                            "?property=" + cell.property().id())));
        }
        return rankings;
    }

    private Ranking rank(String title, Function<FlaggedCell, Cluster> cluster) {
        return new Ranking(
                title,
                all.stream()
                        .filter(FlaggedCell::open)
                        .collect(Collectors.groupingBy(cluster, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(each -> new Cluster(each.getKey().name, each.getValue(), each.getKey().query))
                        .sorted(Comparator.comparingLong(Cluster::open)
                                .reversed()
                                .thenComparing(Cluster::name, NaturalOrder.INSTANCE))
                        .limit(RANKED)
                        .toList());
    }

    public int open() {
        return (int) all.stream().filter(FlaggedCell::open).count();
    }

    public List<FlaggedCell> shown() {
        return matching.stream()
                .skip((long) Math.max(0, filter.page) * PAGE)
                .limit(PAGE)
                .toList();
    }

    public String nextPage() {
        return (filter.page + 1L) * PAGE < matching.size() ? filter.query(filter.page + 1) : "";
    }

    public String previousPage() {
        return filter.page > 0 ? filter.query(filter.page - 1) : "";
    }

    /** Those that one decision could close, on whatever page. */
    public List<String> undecided() {
        return matching.stream()
                .filter(FlaggedCell::undecided)
                .map(FlaggedCell::key)
                .toList();
    }

    public String undecidedKeys() {
        return String.join(" ", undecided());
    }

    public List<Option> properties() {
        return options("0", design.properties().stream().map(property -> new Option(property.id(), property.name())));
    }

    public List<Option> laboratories() {
        return options(
                "",
                all.stream()
                        .map(FlaggedCell::laboratory)
                        .distinct()
                        .sorted(NaturalOrder.INSTANCE)
                        .map(code -> new Option(code, code)));
    }

    public List<Option> materials() {
        return options(
                "",
                design.materials().stream()
                        .map(material -> new Option(material.letter(), material.letter() + ", " + material.name())));
    }

    private static List<Option> options(String all, Stream<Option> each) {
        return Stream.concat(Stream.of(new Option(all, "All")), each).toList();
    }
}
