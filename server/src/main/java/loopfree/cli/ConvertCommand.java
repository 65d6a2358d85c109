package loopfree.cli;

import java.nio.file.Path;
import java.util.Objects;
import loopfree.formats.ScenarioWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "convert", description = "Print a file of any known format as a scenario in JSON.")
final class ConvertCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = InputFile.DESCRIPTION)
    @Nullable
    Path file;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public void run() {
        CommandLine command = Objects.requireNonNull(spec).commandLine();
        InputFile input = InputFile.read(Objects.requireNonNull(file));
        input.printNotes(command.getErr());
        command.getOut().println(ScenarioWriter.toText(input.content().scenario()));
    }
}
