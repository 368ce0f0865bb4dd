package interlab.analysis;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Property;
import interlab.design.ReferenceValues;
import interlab.design.References;
import interlab.platform.Digests;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Scales;
import interlab.practices.StatementForm;
import interlab.study.Study;
import jakarta.ws.rs.NotFoundException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A study's data with the decisions in force, analyzed by its practice. Pages and report take their figures from here. */
public final class StudyAnalysis {
    private final Study study;
    private final Design design;
    private final Remembered remembered;
    private final Dataset data;
    private final Calculation calculation;
    private final List<Ruling> rulings;

    private final Map<Property, PropertyAnalysis> analyzed = new HashMap<>();

    public StudyAnalysis(Study study) {
        this(study, false);
    }

    /** For what gets signed or filed, which must not rest on remembered results. */
    public static StudyAnalysis reread(Study study) {
        return new StudyAnalysis(study, true);
    }

    private StudyAnalysis(Study study, boolean reread) {
        this.study = study;
        design = Designs.inForce(study);
        remembered = new Remembered(study, design, reread);
        data = remembered.data();

        rulings = Decision.of(study).stream()
                .map(decision -> Ruling.of(decision, design))
                .toList();
        Function<Property, ReferenceValues> references = References.of(study);
        Map<Integer, StatementForm> forms = PropertyChoice.latest(study, PropertyChoice.Kind.FORM, StatementForm.class);
        Map<Integer, Scales> scales = PropertyChoice.latest(study, PropertyChoice.Kind.SCALES, Scales.class);
        calculation = new Calculation(
                study.practice(),
                design,
                data,
                design.properties().stream()
                        .collect(Collectors.toMap(
                                Property::id,
                                property -> new Calculation.Terms(
                                        references.apply(property),
                                        forms.getOrDefault(property.id(), StatementForm.SUGGESTED),
                                        scales.getOrDefault(property.id(), Scales.AUTOMATIC)))));
    }

    public PropertyAnalysis of(Property property) {
        return analyzed.computeIfAbsent(property, each -> of(each, inForce()));
    }

    /** As it would be with just these decisions. */
    public PropertyAnalysis of(Property property, List<Proposal> decisions) {
        return remembered.figures(calculation, property, decisions);
    }

    public Scales scales(Property property) {
        return calculation.of(property).scales();
    }

    public Calculation calculation() {
        return calculation;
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
                .filter(ruling -> ruling.proposal().covers(property, laboratory, material))
                .toList();
    }

    public ReferenceValues references(Property property) {
        return calculation.of(property).references();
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
