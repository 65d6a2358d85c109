package loopfree.cli;

import static loopfree.cli.InputFile.within;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import loopfree.scenario.Warnings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Simulate scenarios without a browser, and print the state at the end.")
final class RunCommand implements Runnable {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = InputFile.DESCRIPTION)
    List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one line of JSON for each file.")
    boolean json;

    @Option(names = "--until", paramLabel = "S", description = "Stop at this second, not at the file's duration.")
    @Nullable
    String until;

    @Option(names = "--protocol", paramLabel = "P", description = "Start with this protocol, not the file's.")
    @Nullable
    String protocol;

    @Mixin
    CaptureOptions capture = new CaptureOptions();

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public void run() {
        String untilText = until;
        String protocolText = protocol;
        Long end = untilText == null ? null : within("--until", () -> ScenarioReader.readTime(untilText));
        Protocol chosen =
                protocolText == null ? null : within("--protocol", () -> ScenarioReader.readProtocol(protocolText));

        capture.check(files);

        // Every file is read before any is run, so a mistake in one leaves no partial output.
        List<InputFile> inputs = files.stream().map(InputFile::read).toList();
        for (int i = 0; i < inputs.size(); i++) {
            Scenario read = inputs.get(i).content().scenario();
            run(
                    inputs.get(i),
                    chosen == null ? read : read.withProtocol(chosen),
                    end == null ? read.end() : end,
                    i == 0);
        }
    }

    private void run(InputFile input, Scenario scenario, long end, boolean first) {
        Path file = input.path();
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        input.printNotes(err);
        Warnings.of(scenario).forEach(warning -> err.println(file + ": warning: " + warning));
        Report report = within(file, () -> Report.of(scenario, end));
        capture.write(file, scenario, end, err);
        if (json) {
            out.println(report.toJson());
            return;
        }
        if (!first) {
            out.println();
        }
        out.println(scenario.title().isEmpty() ? file : file + ": " + scenario.title());
        ReportText.lines(report).forEach(out::println);
    }
}
