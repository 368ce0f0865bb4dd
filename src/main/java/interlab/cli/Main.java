package interlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import interlab.Version;
import interlab.cli.analyze.AnalyzeCommand;
import interlab.cli.analyze.CompareCommand;
import interlab.cli.analyze.UnusableInputException;
import interlab.cli.database.StartupException;
import interlab.documents.Printable;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.util.List;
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
        footer = "%nEach command has --help.")
public final class Main {
    private static final int UNUSABLE_INPUT = 1;

    private Main() {}

    public static void main(String... args) {
        // No option has these types or a Groovy closure, and picocli would search for each of them.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commandLine = withCommands(args)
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

    /** Reading a command's annotations takes time, so one that is named is the only one read. */
    private static CommandLine withCommands(String[] args) {
        List<Class<?>> all = List.of(
                DemoCommand.class,
                ServeCommand.class,
                TestCommand.class,
                AnalyzeCommand.class,
                CompareCommand.class,
                VerifyCommand.class,
                BackupCommand.class,
                RestoreCommand.class);
        List<Class<?>> named = all.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine commandLine = new CommandLine(new Main());
        (named.isEmpty() ? all : named).forEach(commandLine::addSubcommand);
        return commandLine;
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
        boolean explained = failure instanceof StartupException || failure instanceof UnusableInputException;
        command.getErr()
                .println(Printable.of(
                        "interlab: " + (explained ? failure.getMessage() : "Unexpected failure: " + failure)));
        return UNUSABLE_INPUT;
    }
}
