package interlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import interlab.Version;
import interlab.cli.analyze.AnalyzeCommand;
import interlab.cli.analyze.CompareCommand;
import interlab.cli.database.StartupException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Only a command that serves starts the framework, so the others answer at once. */
@QuarkusMain
@Command(
        name = "interlab",
        description = "Runs an interlaboratory study from the invitation to the filed research report.",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:the input cannot be used", "2:wrong usage"},
        footer = "%nEach command has --help.",
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            TestCommand.class,
            AnalyzeCommand.class,
            CompareCommand.class,
            VerifyCommand.class,
            BackupCommand.class,
            RestoreCommand.class
        })
public final class Main {
    private static final int UNUSABLE_INPUT = 1;

    private Main() {}

    public static void main(String... args) {
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commandLine = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Main::reportWrongUsage)
                .setExecutionExceptionHandler(Main::reportFailure);
        commandLine.getCommandSpec().version("Interlab " + Version.CURRENT);
        try {
            if (args.length == 0) {
                commandLine.usage(err);
                return ExitCode.USAGE;
            }
            return commandLine.execute(args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int reportWrongUsage(ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("interlab: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int reportFailure(Exception failure, CommandLine command, ParseResult parsed) {
        String message = failure instanceof StartupException ? failure.getMessage() : "Unexpected failure: " + failure;
        command.getErr().println("interlab: " + message);
        return UNUSABLE_INPUT;
    }
}
