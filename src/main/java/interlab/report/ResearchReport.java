package interlab.report;

import interlab.Version;
import interlab.analysis.Replacements;
import interlab.analysis.StudyAnalysis;
import interlab.approval.DesignCheck;
import interlab.design.Design;
import interlab.design.DesignSummary;
import interlab.design.Property;
import interlab.design.ReferenceValues;
import interlab.documents.Block;
import interlab.documents.Bullets;
import interlab.documents.Document;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.PageBreak;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.documents.pdf.PdfDocument;
import interlab.platform.Words;
import interlab.practices.Datum;
import interlab.practices.PropertyAnalysis;
import interlab.recruiting.Laboratory;
import interlab.results.Progress;
import interlab.results.Submission;
import interlab.statement.Statement;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;

/** The body of the report. */
record ResearchReport(Statement statement, Edition edition) {

    private static final int LARGE = 50_000;

    /** Two large reports at once would not fit a heap of 512 MB. */
    private static final Lock ONE_LARGE_AT_A_TIME = new ReentrantLock(true);

    byte[] pdf(List<Block> ending, IntConsumer progress) {
        if (statement.analysis().all().stream()
                        .mapToInt(each -> each.data().results().size())
                        .sum()
                < LARGE) {
            return write(ending, progress);
        }
        ONE_LARGE_AT_A_TIME.lock();
        try {
            return write(ending, progress);
        } finally {
            ONE_LARGE_AT_A_TIME.unlock();
        }
    }

    private byte[] write(List<Block> ending, IntConsumer progress) {
        Study study = study();
        Design design = design();
        List<Block> blocks = new ArrayList<>();
        chapter(blocks, "1 Introduction", introduction());
        chapter(
                blocks,
                "2 Test method",
                List.of(DesignSummary.method(study, design), DesignSummary.properties(design)));
        chapter(blocks, "3 Participating laboratories", laboratories());
        chapter(blocks, "4 Materials", materials());
        Conduct conduct = new Conduct(study, design);
        chapter(blocks, "5 Instructions", conduct.instructions());
        chapter(blocks, "6 Equipment", conduct.equipment());
        chapter(blocks, "7 Data forms", conduct.dataForms());
        chapter(blocks, "8 Statistical summary", summary());
        blocks.add(new PageBreak());
        chapter(blocks, "9 Precision and bias statement", statement.blocks(edition.number()));
        blocks.addAll(new Annexes(statement).blocks());
        blocks.addAll(ending);
        Document.Cover cover = new Document.Cover(
                design.method().committee(),
                edition.reference(),
                Facts.of(
                        "Test method", design.method().citation(),
                        "Practice", study.practice().designation(),
                        "Technical contact",
                                Membership.names(study, Role.COORDINATOR) + "\n"
                                        + design.protocol().contact(),
                        "Date", Words.date(edition.date())),
                "Prepared with Interlab " + Version.CURRENT + ", which is independent of ASTM International.");
        return PdfDocument.render(new Document(study.title(), study.title(), cover, edition.draft(), blocks), progress);
    }

    private List<Block> introduction() {
        Design design = design();
        List<Block> blocks = new ArrayList<>();
        blocks.add(Paragraph.of("This report documents an interlaboratory study of "
                + design.method().citation() + ". Its"
                + " purpose was to find how closely test results agree within one laboratory and"
                + " between laboratories. The study was "
                + (study().imported() ? "" : "designed and ") + "analyzed under "
                + study().practice().designation() + ". Section 9 gives the statement that results from it."));
        blocks.add(Facts.of(
                "Coordinator", Membership.names(study(), Role.COORDINATOR),
                "Statistician", Membership.names(study(), Role.STATISTICIAN),
                "Results Advisor", Membership.names(study(), Role.ADVISOR)));
        study().provenance().ifPresent(origin -> blocks.addAll(List.of(Paragraph.of(origin.story()), origin.facts())));
        blocks.addAll(Revisions.history(study()));
        blocks.addAll(new Conduct(study(), design).pilots());
        DesignCheck check = DesignCheck.of(study(), design);
        if (!study().imported() && !check.departures().isEmpty()) {
            blocks.add(new Heading(2, "Departures from the practice"));
            check.departures()
                    .forEach(departure -> blocks.add(Facts.of(
                            "Section " + departure.section(),
                            departure.rule(),
                            "This study",
                            departure.fact(),
                            "Justification",
                            design.justification(departure.key()))));
        }
        return blocks;
    }

    private List<Block> laboratories() {
        // All that had units, so that comparing two drafts does not join a straggler's name to its code.
        List<Progress> supplied = Progress.of(study()).stream()
                .filter(progress -> progress.assignment() != null)
                .toList();
        List<Laboratory> reporting = supplied.stream().map(Progress::laboratory).toList();
        long used = supplied.stream()
                .filter(progress -> progress.lastAccepted() > 0)
                .count();
        List<Block> blocks = new ArrayList<>();
        blocks.add(Paragraph.of(Words.count(supplied.size(), "laboratory") + " took part"
                + (used < supplied.size() ? ", and this report has the results of " + used + " of them" : "")
                + ". They appear under random codes, which follow neither their names nor any list of them."));
        List<Laboratory> piloted = new Conduct(study(), design()).piloted();
        // A file often has only the codes of the original study, and those are no list of participants.
        boolean nameless = reporting.stream()
                .allMatch(laboratory -> laboratory.name().matches("(?i)(lab(oratory)?[ .#-]*)?[a-z]{0,2}[0-9]*"));
        blocks.add(
                nameless
                        ? Paragraph.note("The imported file does not give their names.")
                        : edition.named()
                                ? new Bullets(reporting.stream()
                                        .map(laboratory -> laboratory.name()
                                                + (piloted.stream().anyMatch(each -> each.standsFor(laboratory))
                                                        ? " (also in the pilot)"
                                                        : ""))
                                        .toList())
                                : Paragraph.note("The names are left out of this copy. The filed report lists them."));
        supplied.stream()
                .flatMap(progress -> progress.latest().stream())
                .map(Submission::setAside)
                .filter(why -> !why.isEmpty())
                .sorted()
                .forEach(why -> blocks.add(Paragraph.of(
                        "One laboratory’s last submission was set aside at inspection, and is not in the analysis. "
                                + why)));
        if (reporting.stream().anyMatch(Laboratory::coordinatorsOwn)) {
            blocks.add(
                    Paragraph.of(
                            "The coordinator’s own laboratory took part. Someone other than the coordinator supervised its tests."));
        }
        return blocks;
    }

    private List<Block> materials() {
        List<Block> blocks = new ArrayList<>(List.of(DesignSummary.materials(design())));
        if (study().traits().paired()) {
            design().properties().stream()
                    .map(property -> statement.analysis().references(property).source())
                    .filter(source -> !source.isEmpty())
                    .distinct()
                    .forEach(source -> blocks.add(Paragraph.of("Source of the true values in section 8: " + source)));
            return blocks;
        }
        for (Property property : design().properties()) {
            ReferenceValues references = statement.analysis().references(property);
            if (!references.values().isEmpty()) {
                blocks.add(new Table(
                        Text.plain("Accepted reference values"),
                        List.of(Table.Column.words("Material"), Table.Column.figures(property.heading())),
                        design().materials().stream()
                                .filter(material -> !references.of(material).isEmpty())
                                .map(material -> Table.row(material.letter(), references.of(material)))
                                .toList(),
                        List.of(Text.plain("Source: " + references.source()))));
            }
        }
        return blocks;
    }

    private List<Block> summary() {
        StudyAnalysis analysis = statement.analysis();
        List<Datum> results = analysis.all().stream()
                .flatMap(each -> each.data().results().stream())
                .toList();
        long excluded = results.stream().filter(Datum::excluded).count();
        int replaced = Replacements.of(analysis).all().size();
        long corrected = results.stream()
                .filter(result -> result.correctedFrom() != null)
                .count();
        List<Block> blocks = new ArrayList<>();
        blocks.add(Paragraph.of("The laboratories reported "
                + Words.count(results.size(), design().replication().determinations() > 1 ? "determination" : "result")
                + ", of which "
                + were(corrected) + " corrected and " + were(excluded) + " excluded by a decision."
                + (replaced == 0
                        ? ""
                        : " Laboratories themselves replaced " + replaced + " of them in a later submission.")
                + " Annex D has the calculations and"
                + " the consistency statistics, and Annex E the decisions with their reasons."));
        for (PropertyAnalysis each : analysis.all()) {
            blocks.addAll(each.summary());
            each.warnings().forEach(warning -> blocks.add(Paragraph.note(warning)));
        }
        return blocks;
    }

    private static String were(long number) {
        return number == 0 ? "none was" : number + (number == 1 ? " was" : " were");
    }

    private static void chapter(List<Block> blocks, String title, List<Block> content) {
        blocks.add(new Heading(1, title));
        blocks.addAll(content);
    }

    private Study study() {
        return statement.analysis().study();
    }

    private Design design() {
        return statement.analysis().design();
    }
}
