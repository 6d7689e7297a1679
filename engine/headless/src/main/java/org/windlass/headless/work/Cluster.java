package org.windlass.headless.work;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;

/**
 * Runs jobs on Apache Spark. Spark and the engine bring other versions of the same libraries, so each has a class loader of its own, and the two
 * speak in the JDK's types alone.
 */
public final class Cluster implements Workers {
    private static final String BRIDGE = "org.windlass.spark.SparkJobs";
    private static final String BRIDGE_JAR = "windlass-spark.jar";

    private final ClassLoader spark;
    private final @Nullable String master;
    private final Path libraries;
    private final List<Path> plugins;
    private final RemoteWorker.Setup setup;

    /**
     * Spark starts when there are jobs.
     *
     * @param master null for that of spark-submit
     * @param libraries the folder of the engine's jars
     * @param plugins the jars
     */
    public Cluster(
            ClassLoader spark, @Nullable String master, Path libraries, List<Path> plugins, RemoteWorker.Setup setup) {
        this.spark = spark;
        this.master = master;
        this.libraries = libraries;
        this.plugins = plugins;
        this.setup = setup;
    }

    /** From our own download for Spark, and the jars of a Spark's home. */
    public static ClassLoader load(Path download, Path sparkHome) {
        Path bridge = download.resolve(BRIDGE_JAR);
        if (!Files.isRegularFile(bridge)) {
            throw new InputException(
                    new Location(bridge.toString(), 0),
                    "Spark is a separate download, and it is not here.",
                    "Unpack it as this folder, or name its folder in WINDLASS_SPARK. In a checkout, use the launcher, which builds it.");
        }
        try (Stream<Path> jars = Files.list(sparkHome.resolve("jars"))) {
            List<URL> urls = new ArrayList<>();
            for (Path jar : Stream.concat(Stream.of(bridge), jars.sorted()).toList()) {
                urls.add(jar.toUri().toURL());
            }
            return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        } catch (IOException e) {
            throw new InputException(
                    new Location(sparkHome.toString(), 0),
                    "This folder holds no jars of Spark.",
                    "Correct SPARK_HOME, or remove it to use our own Spark.");
        }
    }

    @Override
    public List<Outcome> run(List<? extends Job> jobs, IntConsumer progress) {
        if (jobs.isEmpty()) {
            return List.of();
        }
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        List<byte[]> parcels = jobs.stream().map(Parcels::pack).toList();
        thread.setContextClassLoader(spark);
        try {
            List<?> outcomes = (List<?>) spark.loadClass(BRIDGE)
                    .getMethod("run", String.class, Path.class, List.class, byte[].class, List.class, IntConsumer.class)
                    .invoke(null, master, libraries, plugins, Parcels.pack(setup), parcels, progress);
            return outcomes.stream()
                    .map(outcome -> Parcels.unpack((byte[]) outcome, Outcome.class))
                    .toList();
        } catch (ReflectiveOperationException | LinkageError e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw new InputException(
                    new Location(master == null ? "spark-submit" : "--spark " + master, 0),
                    "Spark could not run the jobs: "
                            + String.valueOf(cause).lines().findFirst().orElse(""),
                    "Check the master's address, and that the cluster runs the same Spark as this machine, on Java 17 or later. What is finished is kept.");
        } finally {
            thread.setContextClassLoader(own);
        }
    }
}
