package org.windlass.core.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Waits until files are on the disk. One by one, a hundred small files would take a second, so many wait at once. */
final class Flush {
    private static final int MOST_WAITING = 16;

    private Flush() {}

    static void all(List<Path> files) throws IOException {
        ExecutorService threads = Executors.newFixedThreadPool(MOST_WAITING);
        try {
            for (Future<Path> flushed : threads.invokeAll(
                    files.stream().<Callable<Path>>map(file -> () -> one(file)).toList())) {
                flushed.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException fault ? fault : new IOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was interrupted");
        } finally {
            threads.shutdown();
        }
    }

    private static Path one(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        return file;
    }
}
