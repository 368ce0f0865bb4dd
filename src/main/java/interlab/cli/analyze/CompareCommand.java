package interlab.cli.analyze;

import interlab.agreement.Agreement;
import interlab.agreement.IncomparableException;
import interlab.agreement.Inputs;
import interlab.agreement.Reproducibility;
import interlab.cli.analyze.AnalyzeCommand.Format;
import interlab.sheets.DecimalMark;
import interlab.sheets.MeansRow;
import interlab.sheets.Reading;
import interlab.statistics.Limit;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Compares two methods from a file, with the portal's own reader and statistics. */
@Command(
        name = "compare",
        description = "Compare two test methods by ASTM D6708. Needs no server and no database.",
        sortOptions = false,
        sortSynopsis = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done, even if the methods do not agree", "1:the input cannot be used", "2:wrong usage"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CompareCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "CSV or Excel, with the columns material, x, se_x, y and se_y: each method's mean and its standard error.")
    private Path file;

    @Option(
            names = "--df-x",
            required = true,
            paramLabel = "N",
            converter = Numbers.Df.class,
            description = "Degrees of freedom of method X's reproducibility.")
    private int dfX;

    @Option(
            names = "--df-y",
            required = true,
            paramLabel = "N",
            converter = Numbers.Df.class,
            description = "The same for method Y.")
    private int dfY;

    @Option(
            names = "--proportional",
            description =
                    "Also try a proportional correction. For a property that is never negative and whose zero is physical.")
    private boolean proportional;

    @Option(
            names = "--rx",
            paramLabel = "C,P",
            converter = Numbers.PowerLaw.class,
            description = "Method X's reproducibility, R = C * level^P. For a constant R, P is 0.")
    private @Nullable Limit limitX;

    @Option(
            names = "--ry",
            paramLabel = "C,P",
            converter = Numbers.PowerLaw.class,
            description = "The same for method Y. An interval needs both.")
    private @Nullable Limit limitY;

    @Option(
            names = "--predict",
            paramLabel = "X",
            converter = Numbers.Level.class,
            description = "Predict Y from this result of method X. May be repeated.")
    private List<Double> levels = new ArrayList<>();

    @Option(
            names = "--practical-bias",
            paramLabel = "BIAS",
            converter = Numbers.Size.class,
            description = "The smallest bias of practical concern, to hold the correction against.")
    private @Nullable Double practicalBias;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            converter = Choices.OfFormat.class,
            description = "What goes to standard output. Default: text.")
    private Format format = Format.TEXT;

    @Option(names = "--pdf", paramLabel = "OUT", description = "Also write the comparison, with its charts, as a PDF.")
    private @Nullable Path pdf;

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
        if ((limitX == null) != (limitY == null)) {
            throw new ParameterException(spec.commandLine(), "--rx and --ry go together. Give both, or neither.");
        }
        try {
            compare(spec.commandLine().getOut());
            return ExitCode.OK;
        } catch (IncomparableException problem) {
            throw new UnusableInputException(file + " cannot be analyzed:\n  " + problem.reason(), problem);
        }
    }

    private void compare(PrintWriter out) throws UnusableInputException, IncomparableException {
        Reading<MeansRow> reading = ResultsFile.means(file, decimalMark);
        Inputs inputs = new Inputs(
                reading.results(),
                new Reproducibility(dfX, limitX),
                new Reproducibility(dfY, limitY),
                proportional,
                practicalBias,
                "");
        CompareOutput output = new CompareOutput(
                String.valueOf(file.getFileName()), reading.skipped(), inputs, Agreement.of(inputs), levels);
        if (pdf != null) {
            PdfFile.write(output.forPrint(), pdf, file, null);
        }
        if (format == Format.JSON) {
            JsonOutput.print(output.figures(), out);
        } else {
            out.println(output.text().stripTrailing());
        }
    }
}
