package org.windlass.workbench;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.core.read.ProjectText;
import org.windlass.core.run.Runner;

/** Serves one project's page on the loopback address. */
public final class Workbench implements AutoCloseable {
    private static final int THREADS = 12;

    private final HttpServer server;
    private final Gate gate;
    private final Session session;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

    /** Port 0 takes any that is free. */
    public Workbench(Path projectFile, Runner runner, int port) {
        // The JDK's server takes these from properties alone: answers without delay, and an end to requests that never
        // finish.
        Map.of("nodelay", "true", "maxReqTime", "30")
                .forEach((key, value) -> System.setProperty("sun.net.httpserver." + key, value));
        ProjectText.load(projectFile).parse(Findings.NONE, new Problems());
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    new Location("--port " + port, 0),
                    "The workbench cannot listen there: " + e.getMessage() + ".",
                    "Give another port, or none.");
        }
        gate = new Gate(server.getAddress().getPort());
        session = new Session(projectFile, runner);
        server.createContext("/", new Routes(gate, session));
        server.setExecutor(threads);
        server.start();
    }

    /** It holds the token. */
    public String link() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + gate.prefix();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        session.close();
    }
}
