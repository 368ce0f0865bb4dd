package interlab.cli;

import picocli.CommandLine.Option;

/** Help without picocli's standard {@code --version}, which belongs to the top command alone. */
final class HelpOption {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean requested;
}
