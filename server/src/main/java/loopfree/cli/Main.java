package loopfree.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import loopfree.formats.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns bad input into one message and exit code 2. */
@Command(
        name = "loopfree",
        description = "Ethernet bridging and the spanning tree, simulated for teaching.",
        subcommands = {RunCommand.class})
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        // Names may be in any script, whatever the locale says.
        System.exit(execute(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    static int execute(PrintWriter out, PrintWriter err, String... args) {
        int exitCode = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, all) -> refuse(err, explain(mistake)))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof BadInput mistake) {
                        return refuse(err, String.valueOf(mistake.getMessage()));
                    }
                    throw failure;
                })
                .execute(args);
        out.flush();
        err.flush();
        return exitCode;
    }

    private static String explain(ParameterException mistake) {
        String cause = String.valueOf(mistake.getMessage()).replaceFirst("\\.?$", ".");
        List<String> guesses =
                mistake instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        if (guesses.size() == 1) {
            return cause + " Did you mean " + guesses.get(0) + "?";
        }
        return cause + " See \"" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help\".";
    }

    private static int refuse(PrintWriter err, String message) {
        err.println(message);
        return ExitCode.USAGE;
    }
}
