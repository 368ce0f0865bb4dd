package interlab.approval;

import interlab.analysis.StudyAnalysis;
import interlab.design.Design;
import interlab.statement.Statement;
import interlab.study.Study;
import java.util.List;

/** One of the things that the advisor has to have before approving a study of Youden pairs (D2777 13.1). */
public record StudyFileItem(String section, String what, Status status, String where) {
    public enum Status {
        IN_FILE,
        /** Interlab does not hand it to the advisor. */
        BY_HAND,
        MISSING
    }

    private StudyFileItem(String section, String what, boolean present, String where) {
        this(section, what, present ? Status.IN_FILE : Status.MISSING, where);
    }

    static List<StudyFileItem> of(Statement statement) {
        StudyAnalysis analysis = statement.analysis();
        Study study = analysis.study();
        Design design = analysis.design();
        if (!study.traits().paired()) {
            return List.of();
        }
        boolean computed = analysis.stated().stream()
                .allMatch(property -> analysis.of(property).obstacles().isEmpty());
        boolean prepared = design.materials().stream()
                .allMatch(material ->
                        material.background() || !material.preparation().isEmpty());

        boolean attached = !design.attachments().isEmpty();
        boolean approved = Review.standing(study, Review.Subject.DESIGN).isPresent();
        return List.of(
                new StudyFileItem("13.1.1", "All test data", !analysis.data().empty(), "Annex C of the report."),
                new StudyFileItem(
                        "13.1.2",
                        "All calculations",
                        computed,
                        computed ? "Annex D." : "Some figures cannot be computed yet."),
                new StudyFileItem("13.1.3", "The final estimates as a table", computed, "Sections 8 and 9."),
                new StudyFileItem(
                        "13.1.4",
                        "The test method with its statement",
                        attached && statement.drafted(),
                        attached
                                ? "The protocol’s attachments, and section 9."
                                : "Nothing is attached to the protocol. The coordinator has to send the method to the advisor."),
                new StudyFileItem(
                        "13.1.5",
                        "What the participants were given",
                        !study.imported(),
                        study.imported() ? "In the records of the original study." : "Annex A."),
                new StudyFileItem(
                        "13.1.6",
                        "The laboratories and their contacts",
                        Status.BY_HAND,
                        "The report has no addresses or contacts. The coordinator sends them to the advisor, without codes."),
                new StudyFileItem(
                        "13.1.7",
                        "How the samples were prepared",
                        prepared,
                        prepared ? "Section 4." : "Some samples have no description of it."),
                new StudyFileItem(
                        "13.1.8",
                        "Background information, and the approval of the design",
                        approved,
                        approved ? "Annexes B, E and F." : "The design was not approved in Interlab."));
    }
}
