package interlab.comparison;

import interlab.Version;
import interlab.agreement.Agreement;
import interlab.documents.Block;
import interlab.documents.Document;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.documents.pdf.PdfDocument;
import interlab.platform.Words;
import interlab.report.Edition;
import interlab.report.Revisions;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The research report of a comparison that has a result. It is a draft until an approval covers it. */
record ComparisonReport(Comparison comparison, Edition edition) {
    byte[] pdf(List<Block> ending) {
        Study study = comparison.study();
        Plan plan = comparison.setup().plan();
        Agreement agreement = comparison.agreement().orElseThrow();
        List<Agreement.Chapter> chapters = new ArrayList<>(List.of(
                new Agreement.Chapter(
                        "Introduction",
                        Stream.concat(introduction().stream(), Revisions.history(study).stream())
                                .toList()),
                new Agreement.Chapter(
                        "Conclusion",
                        Stream.concat(Stream.of(new Heading(3, agreement.headline())), comparison.conclusion().stream())
                                .toList()),
                new Agreement.Chapter(
                        "Source of the data",
                        Stream.concat(comparison.setup().origin().stream(), comparison.lateChanges().stream())
                                .toList())));
        chapters.addAll(agreement.workings());
        chapters.add(new Agreement.Chapter("Approval", List.of(approval())));
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < chapters.size(); i++) {
            blocks.add(new Heading(1, (i + 1) + " " + chapters.get(i).title()));
            blocks.addAll(chapters.get(i).blocks());
        }
        blocks.addAll(ending);
        Document.Cover cover = new Document.Cover(
                plan.committee(),
                edition.reference(),
                Facts.of(
                        "Method X", plan.methodX(),
                        "Method Y", plan.methodY(),
                        "Practice", study.designation(),
                        "Technical contact",
                                Membership.holders(study, Role.COORDINATOR).stream()
                                        .map(account -> account.name() + ", " + account.email())
                                        .collect(Collectors.joining("\n")),
                        "Date", Words.date(edition.date())),
                "Prepared with Interlab " + Version.CURRENT + ", which is independent of ASTM International.");
        return PdfDocument.render(new Document(study.title(), study.title(), cover, edition.draft(), blocks));
    }

    private List<Block> introduction() {
        Study study = comparison.study();
        return List.of(
                Paragraph.of(
                        "This report asks how closely two test methods for the same property agree, and whether a simple correction lets a result of method X predict the result of method Y. It follows "
                                + study.designation()
                                + ". The smallest bias of practical concern was recorded before any result was shown"
                                + (comparison.setup().lateChanges().isEmpty()
                                        ? "."
                                        : "; section 3 lists what was changed afterwards.")),
                comparison.setup().plan().facts(),
                Facts.of(
                        "Coordinator", Membership.names(study, Role.COORDINATOR),
                        "Statistician", Membership.names(study, Role.STATISTICIAN),
                        "Results Advisor", Membership.names(study, Role.ADVISOR)));
    }

    private Block approval() {
        return comparison
                .approval()
                .<Block>map(review -> Facts.of(
                        "Approved by", review.decidedBy() + ", Results Advisor",
                        "Approved on", comparison.study().time(review.at()),
                        "Comment", review.comment(),
                        "Digest of plan, data and figures", review.digest(),
                        "Computed by", "Interlab " + review.computedBy()))
                .orElse(Paragraph.of("The Results Advisor has not approved this draft."));
    }
}
