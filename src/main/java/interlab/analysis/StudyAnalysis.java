package interlab.analysis;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Property;
import interlab.design.ReferenceValues;
import interlab.design.References;
import interlab.practices.Datum;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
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

/** A study's data with the decisions in force, analyzed by its practice. Pages and report take their figures from here. */
public final class StudyAnalysis {
    private final Study study;
    private final Design design;
    private final Dataset data;
    private final Function<Property, ReferenceValues> references;
    private final List<Ruling> rulings;
    private final Map<Property, PropertyAnalysis> analyzed = new HashMap<>();

    public StudyAnalysis(Study study) {
        this.study = study;
        design = Designs.inForce(study);
        data = new Dataset(design, AcceptedResult.history(study));
        references = References.of(study);
        rulings = Decision.of(study).stream().map(this::ruling).toList();
    }

    private Ruling ruling(Decision decision) {
        Proposal proposal = decision.proposal();
        return new Ruling(decision, proposal, proposal.describe(design));
    }

    public PropertyAnalysis of(Property property) {
        return analyzed.computeIfAbsent(property, each -> of(each, inForce()));
    }

    /** As it would be with just these decisions. */
    public PropertyAnalysis of(Property property, List<Proposal> decisions) {
        List<Datum> results = new ArrayList<>(data.results(property));
        decisions.stream()
                .filter(decision -> decision.changesData() && decision.target().concerns(property))
                .forEach(decision -> results.replaceAll(decision::applyTo));
        Map<String, BigDecimal> values = new TreeMap<>();
        references.apply(property).values().forEach((id, value) -> {
            design.materials().stream()
                    .filter(each -> each.id() == id)
                    .forEach(material -> values.put(material.letter(), value));
        });
        return study.practice()
                .analyze(new PropertyData(property.name(), property.unit(), property.decimals(), results, values));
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
                .filter(ruling -> ruling.proposal().target().concerns(property)
                        && ruling.proposal().target().covers(laboratory, material))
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
