package interlab.analysis;

import interlab.design.Property;
import interlab.documents.Table;
import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.platform.Digests;
import interlab.practices.Extent;
import interlab.practices.Screening;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A property's sequence of outlier tests, with the decisions that answer its proposals. */
public record OutlierSteps(StudyAnalysis analysis, Property property, Screening screening) {
    /** Empty under a practice whose tests only flag. */
    public static Optional<OutlierSteps> of(StudyAnalysis analysis, Property property) {
        return analysis.of(property).screening().map(screening -> new OutlierSteps(analysis, property, screening));
    }

    List<Target> targets(Screening.Step step) {
        return step.extents().stream()
                .map(extent -> Target.of(property, extent))
                .toList();
    }

    /** The live decisions on just what a significant step is about. */
    public List<Ruling> rulings(Screening.Step step) {
        List<Target> targets = targets(step);
        return analysis.rulings().stream()
                .filter(ruling -> step.standing() != Screening.Standing.CLEAR
                        && ruling.live()
                        && (ruling.is(Proposal.Kind.EXCLUDE) || ruling.is(Proposal.Kind.RETAIN)))
                .filter(ruling ->
                        !Collections.disjoint(targets, ruling.proposal().targets()))
                .toList();
    }

    /**
     * The proposals that can be answered now, in their order. An overruling that waits to be adopted holds up those
     * after it, since it changes them.
     */
    public List<Screening.Step> open() {
        return screening.proposals().stream()
                .takeWhile(step -> rulings(step).stream().noneMatch(ruling -> ruling.is(Proposal.Kind.RETAIN)))
                .filter(step -> rulings(step).isEmpty())
                .toList();
    }

    public boolean acceptableAtOnce() {
        return open().size() > 1 && !screening.needsJudgment();
    }

    public Proposal acceptance(Screening.Step step, String reason) {
        String evidence = step.test() + ". " + step.evidence() + ".";
        return new Proposal(
                Proposal.Kind.EXCLUDE, targets(step), null, step.ground(), (evidence + " " + reason).strip());
    }

    Proposal overruling(Screening.Step step, String reason) {
        return new Proposal(Proposal.Kind.RETAIN, targets(step), null, "", reason);
    }

    /** From the form of the next step. */
    Proposal read(Form form) {
        requireUnchanged(form);
        Screening.Step step = open().get(0);
        return switch (form.raw("verdict")) {
            case "accept" -> acceptance(step, form.text("reason"));
            case "overrule" -> overruling(step, form.text("reason", "Say why the results stay. The report prints it."));
            default -> throw new Refusal("verdict", "Choose whether to accept the rejection or to overrule it.");
        };
    }

    void requireUnchanged(Form form) {
        if (open().isEmpty() || !form.raw("steps").equals(stamp())) {
            throw new Refusal(
                    "The tests have changed since you began, through a decision or new results. Look at them again.");
        }
    }

    public String stamp() {
        return Digests.ofJson(open());
    }

    public Optional<Table> effectOfAll() {
        return Effects.of(
                analysis,
                screening.proposals().stream().map(step -> acceptance(step, "")).toList(),
                "Effect of accepting all");
    }

    /** Rejections that were accepted under other data or another transformation, and that no test now proposes. */
    public List<Ruling> unsupported() {
        return analysis.rulings().stream()
                .filter(ruling -> ruling.inForce()
                        && ruling.proposal().concerns(property)
                        && ruling.proposal().byTest(analysis.study().practice()))
                .filter(ruling -> ruling.proposal().targets().stream()
                        .anyMatch(target -> screening.unsupported().stream().anyMatch(target::covers)))
                .toList();
    }

    public ScalePicker picker() {
        return new ScalePicker(screening.suggestion(), analysis.scales(property));
    }

    /** Of the raw results behind a step; empty unless it is about one cell. */
    public String cellUrl(Screening.Step step) {
        Extent extent = step.extents().get(0);
        return extent.laboratory().isEmpty() || extent.material().isEmpty()
                ? ""
                : analysis.study().url() + "/cells/" + property.id() + "/" + extent.laboratory() + "/"
                        + extent.material();
    }

    public String url() {
        return analysis.study().url() + "/steps/" + property.id();
    }
}
