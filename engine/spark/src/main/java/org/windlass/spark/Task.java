package org.windlass.spark;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;

/** Runs one job in an executor. The first one there starts the engine, which then serves all. */
final class Task implements Function<byte[], byte[]> {
    private static final Map<String, Cargo.Started> ENGINES = new HashMap<>();

    private final String cargo;
    private final byte[] setup;

    Task(String cargo, byte[] setup) {
        this.cargo = cargo;
        this.setup = setup.clone();
    }

    @Override
    public byte[] call(byte[] job) throws Exception {
        Cargo.Started engine;
        synchronized (ENGINES) {
            engine = ENGINES.get(cargo);
            if (engine == null) {
                engine = Cargo.start(Path.of(SparkFiles.get(cargo)), setup);
                ENGINES.put(cargo, engine);
            }
        }
        return engine.run(job);
    }
}
