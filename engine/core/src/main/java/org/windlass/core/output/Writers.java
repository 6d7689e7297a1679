package org.windlass.core.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.windlass.io.Sha256;

/** Writes new files through to the disk, and hashes them, while the next are made. One by one, a hundred small files would take a second. */
final class Writers implements AutoCloseable {
    private static final int THREADS = 16;
    private static final int MOST_WAITING_BYTES = 32 << 20;

    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final Semaphore room = new Semaphore(MOST_WAITING_BYTES);
    private final List<Future<String>> written = new ArrayList<>();

    void write(Path file, byte[] bytes) {
        int taken = Math.min(MOST_WAITING_BYTES, bytes.length + 1);
        room.acquireUninterruptibly(taken);
        written.add(threads.submit(() -> {
            try {
                Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                return Sha256.of(bytes);
            } finally {
                room.release(taken);
            }
        }));
    }

    /** Waits for all files, and gives their hashes in their order. */
    List<String> hashes() throws IOException {
        List<String> hashes = new ArrayList<>();
        try {
            for (Future<String> hash : written) {
                hashes.add(hash.get());
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException fault ? fault : new IOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was interrupted");
        }
        return hashes;
    }

    /** No file appears after this, so that the caller can clear them away. */
    @Override
    public void close() {
        room.acquireUninterruptibly(MOST_WAITING_BYTES);
        threads.shutdown();
    }
}
