package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every process is bound to 127.0.0.1. */
class SparkIT extends ManySites {
    private static final Path SPARK = Product.ROOT.resolve("engine/spark/target/spark");
    private static final String TOLL = "--set=losses=[toll]";

    private ProcessBuilder onLoopback(ProcessBuilder command) {
        command.environment()
                .putAll(Map.of(
                        "WINDLASS_SPARK", SPARK.toString(),
                        "SPARK_HOME", SPARK.toString(),
                        "SPARK_SCALA_VERSION", "2.13",
                        "SPARK_LOCAL_IP", "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME", "127.0.0.1",
                        "JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
        return command;
    }

    @Test
    void aBatchSurvivesTheEndOfAnExecutorAndGivesTheSameBytes() throws IOException, InterruptedException {
        Path sites = sites(6);
        // The first executor to get this far names its process and stalls, so that it is ended in the middle of a
        // project.
        Path trap = folder.resolve("trap");
        Path plugins = Strangers.install(
                "acme", Strangers.LOSS.formatted("toll", "stalled()").replace("public String id", """
                static double stalled() {
                    try {
                        String process = "" + ProcessHandle.current().pid();
                        java.nio.file.Files.createSymbolicLink(java.nio.file.Path.of(System.getenv("TRAP")), java.nio.file.Path.of(process));
                        Thread.sleep(600_000);
                    } catch (Exception unsetOrSprung) {
                    }
                    return 0.25;
                }
                public String id"""), folder);
        assertThat(Product.windlass("batch", sites, "--out", folder.resolve("local"), "--plugins", plugins, TOLL)
                        .code())
                .isZero();

        Path log = folder.resolve("log");
        ProcessBuilder command = onLoopback(Product.process(
                List.of(),
                "batch",
                sites,
                "--out",
                folder.resolve("spark"),
                "--plugins",
                plugins,
                TOLL,
                "--no-cache",
                "--spark",
                "local-cluster[2,1,1024]"));
        command.environment().put("TRAP", trap.toString());
        Process driver =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            for (int waited = 0; !Files.isSymbolicLink(trap); waited++) {
                assertThat(driver.waitFor(100, TimeUnit.MILLISECONDS) || waited > 3000)
                        .as(Files.readString(log))
                        .isFalse();
            }
            long stalled = Long.parseLong(Files.readSymbolicLink(trap).toString());
            ProcessHandle executor = driver.descendants()
                    .filter(process -> process.pid() == stalled)
                    .findFirst()
                    .orElseThrow();
            assertThat(executor.destroyForcibly()).isTrue();
            assertThat(driver.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }

        assertThat(driver.exitValue()).as(Files.readString(log)).isZero();
        assertThat(contents(folder.resolve("spark")))
                .isEqualTo(contents(folder.resolve("local")))
                .containsKeys("batch.json", "projects/s5/results.json");
    }

    @Test
    void aStudyRunsUnderSparkSubmit() throws IOException, InterruptedException {
        List<String> study = List.of(
                "study",
                folder.toString(),
                "--json",
                "--no-cache",
                "--set=study.vary=[{key: wake.decay, values: [0.04, 0.06, 9]}]");
        Stream<String> submit = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                SPARK.resolve("jars") + File.separator + "*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                "--conf",
                "spark.windlass.home=" + Product.DIST,
                SPARK.resolve("windlass-spark.jar").toString());

        Product.Outcome submitted = Product.outcomeOf(
                onLoopback(
                        new ProcessBuilder(Stream.concat(submit, study.stream()).toList())),
                folder);

        assertThat(submitted.out())
                .as(submitted.err())
                .isEqualTo(Product.windlass(study.toArray()).out())
                .contains("spread_percent");
    }

    @Test
    void theDefaultDownloadHasNoSparkAndSaysSo() throws IOException {
        assertThat(contents(Product.DIST).keySet()).noneMatch(name -> name.matches(".*(spark|scala|hadoop).*"));
        Product.windlass("batch", folder, "--spark", "local[2]", "--out", folder.resolve("out"))
                .assertRefused("Spark is a separate download");
    }
}
