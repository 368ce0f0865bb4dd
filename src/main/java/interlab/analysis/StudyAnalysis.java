package interlab.analysis;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Property;
import interlab.design.ReferenceValues;
import interlab.design.References;
import interlab.platform.Digests;
import interlab.practices.Datum;
import interlab.practices.Extent;
import interlab.practices.Judgment;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Scales;
import interlab.practices.Setting;
import interlab.practices.StatementForm;
import interlab.results.AcceptedResult;
import interlab.study.Study;
import jakarta.ws.rs.NotFoundException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** A study's data with the decisions in force, analyzed by its practice. Pages and report take their figures from here. */
public final class StudyAnalysis {
    private final Study study;
    private final Design design;
    private final Dataset data;
    private final Function<Property, ReferenceValues> references;
    private final List<Ruling> rulings;
    private final Map<Integer, StatementForm> forms;
    private final Map<Integer, Scales> scales;
    private final Map<Property, PropertyAnalysis> analyzed = new HashMap<>();

    public StudyAnalysis(Study study) {
        this.study = study;
        design = Designs.inForce(study);
        data = new Dataset(design, AcceptedResult.history(study));
        references = References.of(study);
        rulings = Decision.of(study).stream()
                .map(decision -> Ruling.of(decision, design))
                .toList();
        forms = PropertyChoice.latest(study, PropertyChoice.Kind.FORM, StatementForm.class);
        scales = PropertyChoice.latest(study, PropertyChoice.Kind.SCALES, Scales.class);
    }

    public PropertyAnalysis of(Property property) {
        return analyzed.computeIfAbsent(property, each -> analyze(each, inForce()));
    }

    /** As it would be with just these decisions. */
    public PropertyAnalysis of(Property property, List<Proposal> decisions) {
        return decisions.equals(inForce()) ? of(property) : analyze(property, decisions);
    }

    private PropertyAnalysis analyze(Property property, List<Proposal> decisions) {
        List<Datum> results = new ArrayList<>(data.results(property));
        for (Proposal decision : decisions) {
            List<Target> targets = decision.targets().stream()
                    .filter(target -> decision.changesData() && target.concerns(property))
                    .toList();
            if (!targets.isEmpty()) {
                results.replaceAll(result ->
                        targets.stream().anyMatch(target -> target.covers(result)) ? decision.applyTo(result) : result);
            }
        }
        Map<String, BigDecimal> values = new TreeMap<>();
        references.apply(property).values().forEach((id, value) -> {
            design.materials().stream()
                    .filter(each -> each.id() == id)
                    .forEach(material -> values.put(material.letter(), value));
        });
        Setting setting = new Setting(
                design.replication().replicates(),
                design.replication().determinations(),
                design.samples(),
                Map.of(),
                design.exemptions().stream().anyMatch(rule -> rule.contains("laboratories")),
                forms.getOrDefault(property.id(), StatementForm.SUGGESTED),
                judgment(property, decisions));
        return study.practice()
                .analyze(new PropertyData(
                        property.name(), property.unit(), property.decimals(), results, values, setting));
    }

    private Judgment judgment(Property property, List<Proposal> decisions) {
        Function<Predicate<Proposal>, List<Extent>> extents = which -> decisions.stream()
                .filter(which)
                .flatMap(decision -> decision.targets().stream())
                .filter(target -> target.concerns(property))
                .map(Target::extent)
                .toList();
        return new Judgment(
                scales(property),
                extents.apply(decision -> decision.byTest(study.practice())),
                extents.apply(decision -> decision.excludes() && !decision.byTest(study.practice())),
                extents.apply(decision -> decision.kind() == Proposal.Kind.RETAIN),
                false);
    }

    public Scales scales(Property property) {
        return scales.getOrDefault(property.id(), Scales.AUTOMATIC);
    }

    FormPicker picker(Property property) {
        return new FormPicker(
                of(property).forms(), of(property).data().setting().form());
    }

    /** Changes when a laboratory sends new results for what a proposal is about. */
    public String stamp(Proposal proposal) {
        return Digests.ofJson(proposal.targets().stream()
                .map(target -> data.lastSubmission(target, design.properties()))
                .toList());
    }

    public List<PropertyAnalysis> all() {
        return design.properties().stream().map(this::of).toList();
    }

    /** The properties that have results left, and so a place in the statement. All of them if none has. */
    public List<Property> stated() {
        List<Property> stated = design.properties().stream()
                .filter(property -> !of(property).precision().isEmpty())
                .toList();
        return stated.isEmpty() ? design.properties() : stated;
    }

    public List<Proposal> inForce() {
        return rulings.stream().filter(Ruling::inForce).map(Ruling::proposal).toList();
    }

    public Ruling ruling(int number) {
        return rulings.stream()
                .filter(ruling -> ruling.number() == number)
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    /** The decisions, whatever became of them, that bear on a cell. */
    List<Ruling> rulingsOn(Property property, String laboratory, String material) {
        return rulings.stream()
                .filter(ruling -> ruling.proposal().targets().stream()
                        .anyMatch(target -> target.concerns(property) && target.covers(laboratory, material)))
                .toList();
    }

    public ReferenceValues references(Property property) {
        return references.apply(property);
    }

    public Study study() {
        return study;
    }

    public Design design() {
        return design;
    }

    public Dataset data() {
        return data;
    }

    public List<Ruling> rulings() {
        return rulings;
    }
}
