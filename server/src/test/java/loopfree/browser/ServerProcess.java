package loopfree.browser;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;

/** The packaged jar, serving on a free port as it does for users. */
final class ServerProcess implements AutoCloseable {
    private static final Path JAR = Path.of("target", "loopfree.jar");

    private final int port = freePort();
    private Process process = launch();

    String address() {
        return "http://127.0.0.1:" + port + "/";
    }

    /** Starts it again on the same port, unless it is running. */
    void start() {
        if (!process.isAlive()) {
            process = launch();
        }
    }

    /** Ends it with no goodbye, as a crash would. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    private Process launch() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        try {
            Process started = new ProcessBuilder(java, "-jar", JAR.toString(), "serve", "--port", String.valueOf(port))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(
                            JAR.resolveSibling("browser-server.log").toFile()))
                    .start();
            await("the server's port")
                    .atMost(Duration.ofMinutes(1))
                    .failFast("The server exited: see target/browser-server.log", () -> !started.isAlive())
                    .until(this::isServing);
            return started;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An open port is not enough: the server tries the port, and lets it go, before it starts. */
    private boolean isServing() {
        try (InputStream page = URI.create(address()).toURL().openStream()) {
            return page.read() >= 0;
        } catch (IOException notYet) {
            return false;
        }
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
