package org.windlass.headless.work;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.windlass.core.cache.DiskCache;
import org.windlass.core.cache.Memory;
import org.windlass.core.run.Runner;

/** The engine in an executor of a cluster. It takes a packed job and gives its packed outcome, so that the executor need know none of our types. */
public final class RemoteWorker implements UnaryOperator<byte[]> {
    /** The cache's folder on each machine; null for none. */
    public record Setup(@Nullable String cache, long cacheLimitBytes) implements Serializable {}

    private final Runner runner;
    private final Memory memory = new Memory();

    public RemoteWorker(List<Path> pluginFolders, byte[] packedSetup) {
        Setup setup = Parcels.unpack(packedSetup, Setup.class);
        runner = new Runner(
                pluginFolders,
                setup.cache() == null ? null : new DiskCache(Path.of(setup.cache()), setup.cacheLimitBytes()));
    }

    @Override
    public byte[] apply(byte[] job) {
        return Parcels.pack(Parcels.unpack(job, Job.class).attempt(runner, memory, stage -> {}));
    }
}
