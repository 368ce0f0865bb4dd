package interlab.cli.analyze;

import interlab.documents.PlainText;
import interlab.practices.Practice;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.sheets.DecimalMark;
import interlab.sheets.Reading;
import interlab.sheets.StudyResult;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Analyzes a file with the portal's own reader and statistics. */
@Command(
        name = "analyze",
        description = "Analyze a file of results. Needs no server and no database.",
        sortOptions = false,
        sortSynopsis = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done, perhaps with warnings", "1:the input cannot be used", "2:wrong usage"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class AnalyzeCommand implements Callable<Integer> {

    enum Format {
        TEXT,
        JSON
    }

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--practice",
            required = true,
            paramLabel = "PRACTICE",
            converter = Choices.OfPractice.class,
            completionCandidates = Choices.OfPractice.class,
            description = "The practice to follow: ${COMPLETION-CANDIDATES}.")
    private Practice practice;

    @Parameters(
            paramLabel = "FILE",
            description = "CSV or Excel, with the columns laboratory, material, replicate, result and optionally"
                    + " property.")
    private Path file;

    @Option(
            names = "--design",
            paramLabel = "DESIGN",
            description = "For d2777: CSV or Excel, with the columns material, pair, true_value and optionally"
                    + " property, matrix and background.")
    private @Nullable Path design;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            converter = Choices.OfFormat.class,
            description = "What goes to standard output. Default: text.")
    private Format format = Format.TEXT;

    @Option(names = "--pdf", paramLabel = "OUT", description = "Also write the analysis, with its charts, as a PDF.")
    private @Nullable Path pdf;

    @Option(
            names = "--exclude",
            paramLabel = "LAB[:MATERIAL[:REPLICATE]]",
            description = "Leave out a laboratory, a cell or one result, in every property. May be repeated.")
    private List<String> excluded = new ArrayList<>();

    @Mixin
    private ScreeningOptions screening = new ScreeningOptions();

    @Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            converter = Choices.OfDecimalMark.class,
            description = "Needed only when the file leaves open what a number such as 1,234 means.")
    private DecimalMark decimalMark = DecimalMark.DETECT;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public Integer call() throws UnusableInputException {
        if (practice.traits().paired() != (design != null)) {
            throw new ParameterException(
                    spec.commandLine(),
                    design == null
                            ? practice.id() + " needs the pairs and true values. Add --design with a file that has the"
                                    + " columns material, pair and true_value."
                            : practice.id() + " has no pairs, so it takes no --design. Leave the option out.");
        }
        screening.requireFit(practice, spec);
        analyze(spec.commandLine().getOut());
        return ExitCode.OK;
    }

    private void analyze(PrintWriter out) throws UnusableInputException {
        Reading<StudyResult> reading = ResultsFile.read(file, decimalMark);
        List<StudyResult> results = reading.results();
        List<String> unread = new ArrayList<>();
        reading.skipped().forEach(part -> unread.add(part.describe()));
        Exclusions exclusions = Exclusions.matching(excluded, results);
        List<PropertyData> properties = StudyProperties.of(results, exclusions);
        if (design != null) {
            PairedDesign pairs = new PairedDesign(design, ResultsFile.design(design, decimalMark));
            properties = pairs.applyTo(properties, unread::add);
        }
        List<PropertyAnalysis> analyses = properties.parallelStream()
                .map(screening::applyTo)
                .map(practice::analyze)
                .toList();
        for (PropertyAnalysis analysis : analyses) {
            if (analysis.refusal().isPresent()) {
                String name = analysis.data().name();
                throw new UnusableInputException(
                        (name.isEmpty() ? "" : name + ": ") + analysis.refusal().get());
            }
        }
        AnalysisDocument document =
                new AnalysisDocument(practice, String.valueOf(file.getFileName()), exclusions, unread, analyses);
        if (pdf != null) {
            PdfFile.write(document.forPrint(), pdf, file, design);
        }
        if (format == Format.JSON) {
            JsonOutput.print(AnalysisJson.of(practice, exclusions, unread, analyses), out);
        } else {
            out.println(PlainText.render(document.forTerminal()).stripTrailing());
        }
    }
}
