package interlab.report;

import interlab.analysis.Effects;
import interlab.analysis.Proposal;
import interlab.analysis.Replacements;
import interlab.analysis.Ruling;
import interlab.analysis.StudyAnalysis;
import interlab.approval.Review;
import interlab.documents.Block;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.PageBreak;
import interlab.documents.Paragraph;
import interlab.practices.PropertyAnalysis;
import interlab.results.Notes;
import interlab.statement.Statement;
import interlab.study.Phase;
import interlab.study.Study;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The evidence behind the statement, with laboratories by code alone. */
record Annexes(Statement statement) {

    List<Block> blocks() {
        StudyAnalysis analysis = statement.analysis();
        Map<String, List<Block>> annexes = new LinkedHashMap<>();
        boolean imported = analysis.study().imported();
        List<Block> elsewhere =
                List.of(Paragraph.of("This study was run outside Interlab. See the source that section 1 names."));
        annexes.put("Protocol", imported ? elsewhere : ProtocolAnnex.of(analysis.study()));
        annexes.put("Equipment and questionnaire", imported ? elsewhere : notes());
        annexes.put("Raw data", RawData.of(analysis));
        annexes.put("Calculations and consistency", calculations());
        annexes.put("Decisions", decisions());
        annexes.put("Approvals", approvals());
        List<Block> blocks = new ArrayList<>();
        char letter = 'A';
        for (Map.Entry<String, List<Block>> annex : annexes.entrySet()) {
            if (!imported || letter == 'A' || letter > 'C') {
                blocks.add(new PageBreak());
            }
            blocks.add(new Heading(1, "Annex " + letter++ + ": " + annex.getKey()));
            blocks.addAll(annex.getValue());
        }
        return blocks;
    }

    private List<Block> notes() {
        Map<String, Notes> released = Notes.released(statement.analysis().study());
        List<Block> blocks = new ArrayList<>(List.of(Paragraph.note(
                "These are the laboratories’ own words. The coordinator has taken out what could identify one.")));
        released.values().stream()
                .flatMap(notes -> notes.answers().stream())
                .map(Notes.Answer::question)
                .distinct()
                .forEach(question -> answers(blocks, question, released, notes -> notes.answerTo(question)));
        answers(blocks, "Event logs", released, Notes::eventLog);
        answers(blocks, "Remarks", released, Notes::remarks);
        return blocks;
    }

    private static void answers(
            List<Block> blocks, String title, Map<String, Notes> released, Function<Notes, String> text) {
        Facts answers = Facts.of(released.entrySet().stream()
                .flatMap(
                        laboratory -> Stream.of("Laboratory " + laboratory.getKey(), text.apply(laboratory.getValue())))
                .toArray(String[]::new));
        blocks.add(new Heading(3, title));
        blocks.add(answers.facts().isEmpty() ? Paragraph.of("No laboratory reported anything.") : answers);
    }

    private List<Block> calculations() {
        List<PropertyAnalysis> all = statement.analysis().all();
        List<Block> blocks = new ArrayList<>();
        for (PropertyAnalysis each : all) {
            String name = all.size() > 1 ? each.data().name() + ": " : "";
            blocks.add(new Heading(2, name + "Worksheets"));
            blocks.addAll(each.worksheets());
            blocks.add(new Heading(
                    2, name + (each.screening().isPresent() ? "Transformation and outlier tests" : "Consistency")));
            blocks.addAll(each.consistency());
            each.screening().ifPresent(screening -> blocks.add(screening.table()));
        }
        return blocks;
    }

    private List<Block> decisions() {
        StudyAnalysis analysis = statement.analysis();
        List<Block> blocks = new ArrayList<>();
        blocks.add(Paragraph.of(
                analysis.rulings().isEmpty()
                        ? "No decision was taken. Every result stands as it was last reported."
                        : "The statistics only flag results. Each decision below was taken by the people named, and only those"
                                + " that are adopted or approved bear on the figures."));
        Optional<Instant> firstFiled = FiledReport.all(analysis.study()).stream()
                .map(FiledReport::filedAt)
                .min(Comparator.naturalOrder());
        for (Ruling ruling : analysis.rulings()) {
            blocks.add(new Heading(
                    3,
                    "Decision " + ruling.number() + " (" + ruling.status().toLowerCase(Locale.ROOT) + "): "
                            + ruling.title()));
            blocks.add(ruling.facts(analysis));
            if (firstFiled.filter(ruling.decision().proposedAt()::isAfter).isPresent()) {
                blocks.add(Paragraph.note(
                        "This was decided in a revision, after the laboratories could learn of the other results."));
            }
        }
        Effects.ofAll(analysis, Proposal.Kind.CORRECT, "Precision without and with the corrections")
                .ifPresent(blocks::add);
        Effects.ofAll(analysis, Proposal.Kind.EXCLUDE, "Precision without and with the exclusions")
                .ifPresent(blocks::add);
        blocks.addAll(Replacements.of(analysis).blocks());
        return blocks;
    }

    private List<Block> approvals() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Paragraph.of(
                "An approval covers the SHA-256 digest of what the Results Advisor was shown. Any change gives"
                        + " another digest and voids the approval. The report number is outside it."));
        approval(
                blocks, Review.Subject.DESIGN, "Design", "Test method, properties, materials, replicates and protocol");
        approval(
                blocks,
                Review.Subject.STATEMENT,
                "Statement",
                "Design, data, reference values, decisions, figures and statement");
        return blocks;
    }

    /** The one in force first, then those that it replaced. */
    private void approval(List<Block> blocks, Review.Subject subject, String title, String covers) {
        Study study = statement.analysis().study();
        List<Review> approvals =
                Review.of(study, subject).stream().filter(Review::approved).toList();
        // In a revision, the filed edition's approval does not cover the draft.
        boolean current = subject == Review.Subject.DESIGN || study.phase().reached(Phase.APPROVED);
        blocks.add(new Heading(3, title));
        if (subject == Review.Subject.DESIGN && study.imported()) {
            blocks.add(
                    Paragraph.of("The design was not reviewed in Interlab. Section 1 gives any approval that it had."));
        } else if (!current || approvals.stream().noneMatch(Review::stands)) {
            blocks.add(Paragraph.of("Not approved yet."));
        }
        for (Review review : approvals) {
            blocks.add(Facts.of(
                    current && approvals.indexOf(review) == 0 && review.stands()
                            ? "Approved by"
                            : "Earlier approval by",
                    review.decidedBy() + ", Results Advisor",
                    "On",
                    study.time(review.at()),
                    "Covers",
                    covers,
                    "Digest",
                    review.digest(),
                    "Computed by",
                    "Interlab " + review.computedBy(),
                    "Comment",
                    review.comment(),
                    "Void because",
                    review.voidBecause()));
        }
    }
}
