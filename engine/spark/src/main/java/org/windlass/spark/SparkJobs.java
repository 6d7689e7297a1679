package org.windlass.spark;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.jspecify.annotations.Nullable;

/** Runs the engine's jobs as the tasks of one Spark job. Spark repeats those of an executor that is lost. */
public final class SparkJobs {
    private static final String LOG_SETTINGS = "log4j2.configurationFile";

    private SparkJobs() {}

    /**
     * Gives the outcomes in the order of the jobs.
     *
     * @param master null for that of spark-submit
     * @param progress hears how many are done
     */
    public static List<byte[]> run(
            @Nullable String master,
            Path libraries,
            List<Path> plugins,
            byte[] setup,
            List<byte[]> jobs,
            IntConsumer progress)
            throws IOException, URISyntaxException {
        if (System.getProperty(LOG_SETTINGS) == null) {
            System.setProperty(LOG_SETTINGS, String.valueOf(SparkJobs.class.getResource("log4j2.properties")));
        }
        Path cargo = Files.createTempFile("windlass", ".zip");
        try (JavaSparkContext spark = new JavaSparkContext(settings(master))) {
            Cargo.pack(libraries, plugins, cargo);
            spark.addJar(Engines.ownJar().toUri().toString());
            spark.addFile(cargo.toUri().toString());
            AtomicInteger done = new AtomicInteger();
            spark.sc().addSparkListener(new SparkListener() {
                @Override
                public void onTaskEnd(SparkListenerTaskEnd end) {
                    if (end.taskInfo().successful()) {
                        progress.accept(done.incrementAndGet());
                    }
                }
            });
            return spark.parallelize(jobs, jobs.size())
                    .map(new Task(cargo.getFileName().toString(), setup))
                    .collect();
        } finally {
            Files.deleteIfExists(cargo);
        }
    }

    /** System properties that start with spark. go before these. A master on this machine opens no port to others. */
    private static SparkConf settings(@Nullable String master) {
        SparkConf settings =
                new SparkConf().setIfMissing("spark.app.name", "Windlass").setIfMissing("spark.ui.enabled", "false");
        if (master != null) {
            settings.setMaster(master);
        }
        if (settings.get("spark.master", "").matches("local.*|spark://(localhost|127\\.0\\.0\\.1):.*")) {
            settings.setIfMissing("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.driver.host", "127.0.0.1");
        }
        return settings.setIfMissing("spark.master.rest.enabled", "false");
    }
}
