package loopfree.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import loopfree.formats.BadInput;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;
import loopfree.scenario.Warnings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Simulate scenarios without a browser, and print the state at the end.")
final class RunCommand implements Runnable {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A scenario in JSON or YAML.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one line of JSON for each file.")
    boolean json;

    @Option(names = "--until", paramLabel = "S", description = "Stop at this second, not at the file's duration.")
    @Nullable
    String until;

    @Option(names = "--protocol", paramLabel = "P", description = "Start with this protocol, not the file's.")
    @Nullable
    String protocol;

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

        // Every file is read before any is run, so a mistake in one leaves no partial output.
        List<Scenario> scenarios = files.stream()
                .map(file -> within(file, () -> read(file)))
                .map(scenario -> chosen == null ? scenario : scenario.withProtocol(chosen))
                .toList();
        for (int i = 0; i < files.size(); i++) {
            Scenario scenario = scenarios.get(i);
            run(files.get(i), scenario, end == null ? scenario.end() : end, i == 0);
        }
    }

    private void run(Path file, Scenario scenario, long end, boolean first) {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Warnings.of(scenario).forEach(warning -> err.println(file + ": warning: " + warning));
        Report report = within(file, () -> Report.of(scenario, end));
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

    private static Scenario read(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInput("this is a folder. Name a scenario file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return ScenarioReader.read(in.readNBytes(ScenarioReader.TOO_MANY_BYTES));
        } catch (NoSuchFileException missing) {
            throw new BadInput("there is no such file. Check its name and folder.");
        } catch (AccessDeniedException denied) {
            throw new BadInput("you may not read this file. Check its permissions.");
        } catch (IOException failure) {
            throw new BadInput("the file cannot be read: " + failure.getMessage());
        }
    }

    /** Names the file or the flag in any mistake that the work finds. */
    private static <T> T within(Object source, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInput mistake) {
            throw new BadInput(source + ": " + mistake.getMessage());
        }
    }
}
