package loopfree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import loopfree.capture.Tshark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaptureOptionsTest {
    private static final String STORY = "../web/stories/recovery.yaml";

    @TempDir
    Path folder;

    @Test
    void capturesOneLinkUpToTheEnd() throws Exception {
        Path file = folder.resolve("one.pcapng");
        assertThat(run(0, STORY, "--pcap", file.toString(), "--link", "S1-S3", "--until", "92"))
                .isEmpty();

        assertThat(Tshark.read(file, List.of("frame.interface_name", "frame.time_epoch", "frame.comment")))
                .allMatch(packet -> "S1-S3".equals(packet.get("frame.interface_name")))
                .last()
                .satisfies(packet -> assertThat(packet)
                        .containsEntry("frame.time_epoch", "92.000000000")
                        .containsEntry("frame.comment", "from S1:2, lost on a silent link"));
    }

    @Test
    void mistakesAreNamedAndOverwriteNothing() throws IOException {
        Path kept = Files.copy(Path.of(STORY), folder.resolve("kept.yaml"));
        String out = kept.toString();

        assertThat(run(2, STORY, "--link", "S1-S3")).contains("add --pcap");
        assertThat(run(2, STORY, STORY, "--pcap", out)).contains("name one scenario");
        assertThat(run(2, STORY, "--pcap", out, "--link", "s1-s3")).contains("--link", "Did you mean \"S1-S3\"?");
        assertThat(run(2, out, "--pcap", out)).contains("the scenario itself");
        assertThat(run(2, STORY, "--pcap", folder.resolve("no/such").toString()))
                .contains("no such folder");
        assertThat(kept).hasSameBinaryContentAs(Path.of(STORY));
    }

    /** Returns what it wrote to standard error. */
    private static String run(int exitCode, String... args) {
        StringWriter err = new StringWriter();
        String[] command = new String[args.length + 1];
        command[0] = "run";
        System.arraycopy(args, 0, command, 1, args.length);
        assertThat(Main.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), command))
                .isEqualTo(exitCode);
        return err.toString();
    }
}
