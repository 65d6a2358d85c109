package loopfree.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import loopfree.capture.Capture;
import loopfree.formats.ScenarioReader;
import loopfree.scenario.Scenario;
import loopfree.scenario.Time;

/**
 * Makes captures for the page. They are made one at a time, and not on the threads that play runs, so a whole class can
 * ask at once and take only one core and one file's memory.
 */
final class CaptureRoute {
    private static final int LONGEST_WAIT_SECONDS = 20;

    private final Semaphore turn = new Semaphore(1, true);

    void answer(Context context) throws IOException, InterruptedException {
        Scenario scenario = FileRoutes.body(context).scenario();
        String protocol = context.queryParam("protocol");
        String until = context.queryParam("until");
        Capture capture = new Capture(
                protocol == null ? scenario : scenario.withOnly(ScenarioReader.readProtocol(protocol)),
                context.queryParam("link"));
        long end = until == null ? scenario.end() : ScenarioReader.readTime(until);
        if (!turn.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
            FileRoutes.json(
                    context.status(HttpStatus.SERVICE_UNAVAILABLE),
                    new FileRoutes.Mistake("The server is busy with other captures. Try again in a minute.", null));
            return;
        }
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            Capture.Summary summary = capture.write(end, Capture.Limit.PAGE, file);
            context.contentType("application/x-pcapng").header("Loopfree-Frames", Long.toString(summary.frames()));
            if (summary.stoppedAt() != null) {
                context.header(
                        "Loopfree-Stopped-At", Time.seconds(summary.stoppedAt()).toPlainString());
            }
            file.writeTo(context.outputStream());
        } finally {
            turn.release();
        }
    }
}
