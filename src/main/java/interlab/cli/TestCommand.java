package interlab.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Puts {@code test} in the help. The launcher answers it, since it needs the sources and Maven. */
@Command(name = "test", description = "Run every check and test.")
final class TestCommand implements Runnable {
    @Mixin
    HelpOption help = new HelpOption();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
        throw new ParameterException(spec.commandLine(), "The tests need the sources: run ./interlab test there.");
    }
}
