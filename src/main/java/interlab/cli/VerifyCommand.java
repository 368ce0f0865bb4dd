package interlab.cli;

import interlab.Version;
import interlab.archive.UnreadableArchiveException;
import interlab.archive.Verification;
import interlab.documents.Printable;
import interlab.platform.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Check a filed study's archive, and compute every figure again. Needs no server and no network.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:the archive is as it was filed",
            "1:it is altered, unreadable, or does not give its figures",
            "2:wrong usage"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class VerifyCommand implements Callable<Integer> {
    private static final int FAILED = 1;
    private static final int MOST_LISTED = 25;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "STUDY.zip", description = "The archive, from the study's Report page.")
    private Path archive;

    @Mixin
    HelpOption help;

    @Override
    public Integer call() {
        if (!Files.isRegularFile(archive)) {
            return fail(archive
                    + (Files.exists(archive)
                            ? " is a folder. Name the ZIP file itself."
                            : " does not exist. Check its name and folder."));
        }
        try {
            Verification found = Verification.of(archive);
            spec.commandLine().getOut().print(Printable.of(account(found)));
            return switch (found.verdict()) {
                case INTACT, OTHER_ARITHMETIC -> ExitCode.OK;
                case ALTERED ->
                    fail(archive + " has been altered since it was filed. "
                            + found.altered().get(0));
                case NOT_REPRODUCED -> fail(archive + " is as it was filed, but its data do not give its figures.");
            };
        } catch (UnreadableArchiveException e) {
            return fail(archive + " " + e.getMessage());
        }
    }

    private int fail(String message) {
        spec.commandLine().getErr().println(Printable.of("interlab: " + message));
        return FAILED;
    }

    private static String account(Verification found) {
        StringBuilder text = new StringBuilder("SHA-256 of the report: " + found.report() + "\n"
                + "Compare it with that of the filed report. All else is checked against this PDF.\n\n");
        list(
                text,
                found.altered(),
                "Files: all " + found.files() + " match the manifest and the digests that the report prints.",
                "Files that differ:");
        if (found.compared() > 0) {
            list(
                    text,
                    found.figures(),
                    "Figures: all " + String.format(Locale.US, "%,d", found.compared()) + " come out as filed.",
                    "Figures that differ:");
        }
        if (found.unmatchedTables() > 0) {
            text.append(Words.count(found.unmatchedTables(), "table"))
                    .append(
                            " could not be matched by layout, so only the unrounded figures behind them were compared.\n");
        }
        return text + "\n"
                + switch (found.verdict()) {
                    case INTACT -> "Verified.";
                    case ALTERED -> "FAILED: the archive has been altered.";
                    case OTHER_ARITHMETIC ->
                        "The data are unaltered. The figures differ because the arithmetic does: they were filed by Interlab "
                                + found.filedBy() + ", and this is " + Version.CURRENT
                                + ". If the differences matter, revise the report.";
                    case NOT_REPRODUCED ->
                        "FAILED: the data are unaltered, but the version that filed them does not give the same figures.";
                }
                + "\n";
    }

    private static void list(StringBuilder text, List<String> items, String ifNone, String heading) {
        text.append(items.isEmpty() ? ifNone : heading).append('\n');
        items.stream()
                .limit(MOST_LISTED)
                .forEach(item -> text.append("  ").append(item).append('\n'));
        if (items.size() > MOST_LISTED) {
            text.append("  and ").append(items.size() - MOST_LISTED).append(" more\n");
        }
    }
}
