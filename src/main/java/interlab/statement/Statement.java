package interlab.statement;

import interlab.analysis.StudyAnalysis;
import interlab.design.Design;
import interlab.design.Material;
import interlab.design.Property;
import interlab.design.TestMethod;
import interlab.documents.Block;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.forms.Refusal;
import interlab.platform.Digests;
import interlab.practices.StatementBasis;
import interlab.practices.StatementProse;
import interlab.practices.Wording;
import interlab.results.Progress;
import interlab.results.Submission;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The statement as it stands. A paragraph that nobody edited follows the figures.
 *
 * @param stale edited paragraphs whose generated text has changed since
 * @param author empty until a statistician has saved it
 */
public record Statement(
        StudyAnalysis analysis, StatementProse prose, StatementProse generated, List<Part> stale, String author) {

    public static Statement of(StudyAnalysis analysis) {
        Study study = analysis.study();
        Design design = analysis.design();
        TestMethod method = design.method();
        StatementBasis basis = new StatementBasis(
                year(study),
                method.designation() + " (" + method.version() + ")",
                design.replication().replicates(),
                method.testResult(),
                design.exemptions().stream().map(design::justification).toList(),
                design.scaledDown().stream().map(design.justifications()::get).toList(),
                preparations(design),
                study.imported());
        StatementProse generated = study.practice()
                .draftStatement(
                        basis, analysis.stated().stream().map(analysis::of).toList());
        return StatementDraft.latest(study)
                .map(draft -> {
                    Predicate<Part> edited = part -> !part.of(draft.prose()).equals(part.of(draft.generated()));
                    return new Statement(
                            analysis,
                            Part.compose(part -> part.of(edited.test(part) ? draft.prose() : generated)),
                            generated,
                            Stream.of(Part.values())
                                    .filter(edited)
                                    .filter(part -> !part.of(draft.generated()).equals(part.of(generated)))
                                    .toList(),
                            draft.author());
                })
                .orElseGet(() -> new Statement(analysis, generated, generated, List.of(), ""));
    }

    private static Map<String, String> preparations(Design design) {
        return design.materials().stream()
                .filter(material -> material.paired() && !material.preparation().isEmpty())
                .collect(Collectors.groupingBy(
                        Material::matrix,
                        Collectors.mapping(
                                Material::preparation,
                                Collectors.collectingAndThen(
                                        Collectors.toCollection(LinkedHashSet::new),
                                        texts -> String.join(" ", texts)))));
    }

    /** The year of the last test that was accepted. */
    private static int year(Study study) {
        return Progress.of(study).stream()
                .flatMap(progress -> progress.submissions().stream())
                .filter(Submission::accepted)
                .mapToInt(submission -> submission.particulars().testedOn().getYear())
                .max()
                .orElseThrow(() -> new Refusal("There can be no statement until results have been accepted."));
    }

    public List<Table> tables() {
        return analysis.all().stream()
                .flatMap(each -> Stream.concat(each.precisionTables().stream(), each.biasTable().stream()))
                .toList();
    }

    /** The report number is outside the approval, since it usually arrives afterwards. */
    public List<Block> blocks(Optional<String> reportNumber) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Heading(2, "Precision"));
        blocks.add(Paragraph.of(prose.basis() + " The study is documented in research report "
                + reportNumber.orElse("(number pending)") + "."));
        for (Part part : List.of(Part.REPEATABILITY, Part.REPRODUCIBILITY, Part.CAUTION)) {
            if (!part.of(prose).isBlank()) {
                blocks.add(new Heading(3, label(part)));
                blocks.add(Paragraph.of(part.of(prose)));
            }
        }
        analysis.stated()
                .forEach(property -> blocks.addAll(analysis.of(property).precisionTables()));
        List<String> unstated = analysis.design().properties().stream()
                .filter(Predicate.not(analysis.stated()::contains))
                .map(Property::name)
                .toList();
        if (!unstated.isEmpty()) {
            blocks.add(Paragraph.of(
                    "No precision is stated for " + Wording.series(unstated) + ", for lack of usable results."));
        }
        blocks.add(new Heading(2, "Bias"));
        blocks.add(Paragraph.of(prose.bias()));
        analysis.all().forEach(each -> each.biasTable().ifPresent(blocks::add));
        return blocks;
    }

    public List<Part> parts() {
        return List.of(Part.values());
    }

    /** In the practice's own terms. */
    public String label(Part part) {
        List<String> terms = analysis.study().practice().precisionTerms();
        return switch (part) {
            case BASIS -> "Basis";
            case REPEATABILITY -> terms.get(0);
            case REPRODUCIBILITY -> terms.get(1);
            case CAUTION -> "Use of the figures";
            case BIAS -> "Bias";
        };
    }

    public boolean hasForms() {
        return analysis.all().stream().anyMatch(each -> !each.forms().isEmpty());
    }

    public String hint(Part part) {
        return stale.contains(part)
                ? "The generated text now reads: " + part.of(generated)
                : part.of(analysis.study().practice().prompts());
    }

    public boolean drafted() {
        return !author.isEmpty();
    }

    public String stamp() {
        return Digests.ofJson(List.of(prose, generated));
    }
}
