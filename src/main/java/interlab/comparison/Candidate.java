package interlab.comparison;

import interlab.accounts.Account;
import interlab.agreement.StudyMeans;
import interlab.analysis.StudyAnalysis;
import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Material;
import interlab.design.Property;
import interlab.forms.Refusal;
import interlab.platform.Digests;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Phase;
import interlab.study.Study;
import interlab.web.Option;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** One property of a study in the portal, as it stands now, that could serve as one side of a comparison. */
public record Candidate(Study study, Design design, Property property, StudyMeans means) {
    /** The studies whose data this person may see, once they are in Analysis. A design of Youden pairs gives no R. */
    static List<Option> offeredTo(Account account) {
        return usable(account)
                .flatMap(study -> Designs.inForce(study).properties().stream()
                        .map(property -> new Option(key(study, property), study.title() + ": " + property.heading())))
                .toList();
    }

    /** Refuses, on this field, a key that is not among those offered. */
    static Candidate chosen(Account account, String key, String field) {
        for (Study study : usable(account).toList()) {
            for (Property property : Designs.inForce(study).properties()) {
                if (key(study, property).equals(key)) {
                    return of(study, property.id())
                            .orElseThrow(() -> new Refusal(
                                    field,
                                    "“" + study.title() + "” gives no reproducibility for " + property.name()
                                            + " yet. Its analysis says what is missing."));
                }
            }
        }
        throw new Refusal(
                field,
                "Choose the study of method " + field.toUpperCase(Locale.ROOT)
                        + " from the list of those whose data you may see.");
    }

    private static Stream<Study> usable(Account account) {
        return Access.studiesOf(account).stream()
                .filter(actor -> actor.may(Action.FOLLOW_STUDY))
                .map(Actor::study)
                .filter(study -> !study.comparison()
                        && !study.pilot()
                        && study.phase().reached(Phase.ANALYSIS)
                        && !study.traits().paired());
    }

    static Optional<Candidate> of(Study study, int propertyId) {
        StudyAnalysis analysis = new StudyAnalysis(study);
        return analysis.design().properties().stream()
                .filter(property -> property.id() == propertyId)
                .findFirst()
                .flatMap(property -> StudyMeans.of(study.practice(), analysis.of(property))
                        .map(means -> new Candidate(study, analysis.design(), property, means)));
    }

    private static String key(Study study, Property property) {
        return study.id() + "-" + property.id();
    }

    public String key() {
        return key(study, property);
    }

    String digest() {
        return Digests.of(means.fingerprint());
    }

    /** The analysis knows a material by its letter. */
    String name(StudyMeans.Mean mean) {
        return design.materials().stream()
                .filter(material -> material.letter().equals(mean.material()))
                .map(Material::name)
                .findFirst()
                .orElse(mean.material());
    }

    String label(StudyMeans.Mean mean) {
        String name = name(mean);
        return (name.equals(mean.material()) ? name : mean.material() + ", " + name) + " (mean " + mean.shown() + ")";
    }
}
