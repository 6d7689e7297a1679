package org.windlass.core.cache;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.windlass.io.Bytes;

/**
 * A folder of entries, each a file named after its key and closed by a checksum. A file appears whole or not at all, and a damaged one counts as
 * absent, so processes share the folder without a lock. It touches nothing outside its two subfolders.
 */
public final class DiskCache {

    private static final String DRAFT = ".part";
    private static final Duration OLDEST_DRAFT = Duration.ofHours(1);
    private static final int BUFFER = 1 << 16;

    /** What it holds. */
    public record Usage(int files, long bytes) {}

    private record Stored(Path file, long bytes, Instant used) {}

    private final Path folder;
    private final Path stages;
    private final long limitBytes;
    private final AtomicLong untrimmedBytes = new AtomicLong();
    private final AtomicBoolean failed = new AtomicBoolean();

    public DiskCache(Path folder, long limitBytes) {
        this.folder = folder;
        this.limitBytes = limitBytes;
        stages = folder.resolve("windlass-stages");
    }

    /** Where flow models keep their own long calculations. */
    Path models() {
        return folder.resolve("windlass-models");
    }

    public Usage usage() {
        List<Stored> all = all();
        return new Usage(all.size(), all.stream().mapToLong(Stored::bytes).sum());
    }

    /** Removes all that it can. */
    public void clear() {
        all().forEach(stored -> remove(stored.file()));
    }

    /** Holds it to its limit. Stages go before a model's solutions, which may have taken hours, and of each those that were used least lately. */
    public synchronized void trim() {
        untrimmedBytes.set(0);
        List<Stored> all = all();
        long bytes = all.stream().mapToLong(Stored::bytes).sum();
        Instant abandoned = Instant.now().minus(OLDEST_DRAFT);
        for (Stored stored : all) {
            if ((bytes > limitBytes
                            || (stored.file().toString().endsWith(DRAFT)
                                    && stored.used().isBefore(abandoned)))
                    && remove(stored.file())) {
                bytes -= stored.bytes();
            }
        }
    }

    Optional<Memory.Held> find(String key) {
        Path file = stages.resolve(key);
        try (FileChannel channel = FileChannel.open(file)) {
            long bytes = channel.size() - Long.BYTES;
            if (!isWhole(channel, bytes)) {
                return Optional.empty();
            }
            Entry entry = EntryReader.read(
                    key, new BufferedInputStream(Channels.newInputStream(channel.position(0)), BUFFER), bytes);
            file.toFile().setLastModified(Instant.now().toEpochMilli());
            return Optional.of(new Memory.Held(entry, bytes));
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** Returns its size. A cache that cannot be written stops nothing, and is mentioned once. */
    long keep(String key, Entry entry, Consumer<String> notice) {
        Path draft = stages.resolve(
                key + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + DRAFT);
        long bytes = Memory.USUAL_BYTES;
        try {
            Files.createDirectories(stages);
            try (CheckedOutputStream out = new CheckedOutputStream(
                    Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), new CRC32C())) {
                bytes = EntryWriter.write(key, entry, new BufferedOutputStream(out, BUFFER));
                out.write(ByteBuffer.allocate(Long.BYTES)
                        .putLong(out.getChecksum().getValue())
                        .array());
            }
            Files.move(draft, stages.resolve(key), StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException clearedMeanwhile) {
            return bytes;
        } catch (IOException e) {
            if (!failed.getAndSet(true)) {
                notice.accept("The cache in " + folder + " cannot be written: " + Bytes.reason(e)
                        + ". The run goes on without it. Name another folder with --cache.");
            }
        } finally {
            remove(draft);
        }
        if (untrimmedBytes.addAndGet(bytes) > limitBytes / 20) {
            trim();
        }
        return bytes;
    }

    private static boolean isWhole(FileChannel channel, long bytes) throws IOException {
        CRC32C checksum = new CRC32C();
        DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
        byte[] buffer = new byte[BUFFER];
        for (long left = bytes; left > 0; left -= BUFFER) {
            in.readFully(buffer, 0, (int) Math.min(left, BUFFER));
            checksum.update(buffer, 0, (int) Math.min(left, BUFFER));
        }
        return in.readLong() == checksum.getValue();
    }

    /** In the order in which they are to go. */
    private List<Stored> all() {
        return Stream.of(stages, models())
                .flatMap(part -> filesIn(part).stream().sorted(Comparator.comparing(Stored::used)))
                .toList();
    }

    private static List<Stored> filesIn(Path part) {
        List<Stored> files = new ArrayList<>();
        try {
            Files.walkFileTree(part, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()) {
                        files.add(new Stored(
                                file,
                                attributes.size(),
                                attributes.lastModifiedTime().toInstant()));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException goneMeanwhile) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            return files;
        }
        return files;
    }

    private static boolean remove(Path file) {
        try {
            Files.deleteIfExists(file);
            return true;
        } catch (IOException inUseOrNotOurs) {
            return false;
        }
    }
}
