package org.windlass.acceptance;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.windlass.cli.Windlass;
import org.windlass.host.options.Binder;
import org.windlass.host.plugin.PluginHost;

/** The assembled product, and the data that it is tested on. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("windlass.root")).normalize();
    static final Path DIST = Path.of(System.getProperty("windlass.dist")).normalize();
    static final Path RESOURCES = ROOT.resolve("acceptance/src/test/resources");
    static final Path DEMO = ROOT.resolve("sites/demo");

    private Product() {}

    /** What a command did. */
    record Outcome(int code, String out, String err) {
        /** Of a run with --json, which must have succeeded. */
        JsonNode json() {
            assertThat(code).as(err).isZero();
            return parse(out);
        }

        double number(String pointer) {
            return json().requiredAt(pointer).doubleValue();
        }

        /** The values of one row of one of the results' tables. */
        List<Double> row(String title, String label) {
            JsonNode table =
                    item(new ObjectMapper().valueToTree(json().get("tables").findValues("table")), "title", title);
            return item(table.get("rows"), "label", label)
                    .get("values")
                    .valueStream()
                    .map(value -> value.isNull() ? Double.NaN : value.doubleValue())
                    .toList();
        }

        void assertRefused(String... words) {
            assertThat(err).contains(words).doesNotContain("\tat ");
            assertThat(code).as(err).isEqualTo(2);
            assertThat(out).isEmpty();
        }
    }

    static Outcome windlass(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code =
                Windlass.execute(Arrays.stream(args).map(String::valueOf).toList(), DIST.resolve("plugins"), out, err);
        return new Outcome(code, out.toString(), err.toString());
    }

    /** Its plugins, and those in some more folders. */
    static PluginHost host(Path... more) {
        return new PluginHost(
                Stream.concat(Stream.of(DIST.resolve("plugins")), Stream.of(more))
                        .toList(),
                Binder::checkDeclaration);
    }

    static Outcome run(Path project, Path out, String... overrides) {
        return windlass(Stream.concat(
                        Stream.of("run", project, "--json", "--out", out),
                        Arrays.stream(overrides).map(override -> "--set=" + override))
                .toArray());
    }

    /** Runs another process to its end. */
    static Outcome outcomeOf(ProcessBuilder command, Path scratch) throws IOException, InterruptedException {
        Path out = Files.createTempFile(scratch, "out", "");
        Path err = Files.createTempFile(scratch, "err", "");
        int code = command.redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Outcome(code, Files.readString(out), Files.readString(err));
    }

    /** The command line in a Java of its own. Unless the options bring the optimising compiler back, it starts quickly without that. */
    static ProcessBuilder process(List<String> javaOptions, Object... args) {
        return new ProcessBuilder(Stream.of(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java"), "-XX:TieredStopAtLevel=1"),
                        javaOptions.stream(),
                        Stream.of("-cp", DIST.resolve("lib") + File.separator + "*", Windlass.class.getName()),
                        Arrays.stream(args))
                .<Object>flatMap(part -> part)
                .map(String::valueOf)
                .toList());
    }

    static JsonNode inspect(Path file, String... overrides) {
        return windlass(Stream.concat(
                                Stream.of("inspect", file, "--json"),
                                Arrays.stream(overrides).map(override -> "--set=" + override))
                        .toArray())
                .json();
    }

    /** The item of a list that has this text under a key. */
    static JsonNode item(JsonNode list, String key, String text) {
        return list.valueStream()
                .filter(item -> item.path(key).asText().equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + key + " " + text + " in " + list.findValuesAsText(key)));
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of the real data. Without it the test is skipped, or fails where the data are required. */
    static Path data(String name) {
        Path file = ROOT.resolve(requireNonNullElse(System.getenv("WINDLASS_DATA"), "../shared"))
                .resolve(name)
                .normalize();
        require(Files.exists(file), "Needs " + file + ". Set WINDLASS_DATA to the folder of the real data.");
        return file;
    }

    /** Skips the test if something from outside the repository is not there, or fails it where the data are required. */
    static void require(boolean present, String reason) {
        assertThat(present || !Boolean.getBoolean("windlass.requireData"))
                .as(reason)
                .isTrue();
        Assumptions.assumeTrue(present, reason);
    }
}
