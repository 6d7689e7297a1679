package org.windlass.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.windlass.api.site.PowerCurve;
import org.windlass.core.Assessment;
import org.windlass.core.Engine;
import org.windlass.core.Progress;
import org.windlass.core.Scenario;
import org.windlass.stats.Yardstick;

/** An engine and a scratch folder, in which trials are written as ordinary projects and run. */
public final class Bench implements AutoCloseable {
    /** A 2 MW turbine with a rotor of 90 m, by whose energy every trial is judged. */
    static final PowerCurve CURVE = Yardstick.of(null, 7).curve();

    private final Engine engine;
    private final Path folder;

    public Bench(Path plugins) throws IOException {
        engine = new Engine(List.of(plugins));
        folder = Files.createTempDirectory("windlass");
        write(
                "turbine.csv",
                CURVE.rows().stream()
                        .map(row -> row.speedMs() + "," + row.powerKw() + ",0.8")
                        .collect(joining("\n", "speed_ms,power_kw,ct\n", "\n")));
        write("layout.csv", "id,x_m,y_m,hub_height_m,turbine_type\nA,0,0,80,T\n");
    }

    Path folder() {
        return folder;
    }

    void write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Assessment run(String project) {
        write("project.yaml", project);
        return run(folder, List.of());
    }

    Assessment run(Path project, List<String> overrides) {
        return run(project, overrides, stage -> {});
    }

    Assessment run(Path project, List<String> overrides, Progress progress) {
        Scenario scenario = Scenario.load(project);
        for (String override : overrides) {
            scenario = scenario.with(
                    override.substring(0, override.indexOf('=')), override.substring(override.indexOf('=') + 1));
        }
        return engine.run(scenario, progress);
    }

    @Override
    public void close() throws IOException {
        engine.close();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
