package org.windlass.core.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.io.Bytes;
import org.windlass.io.Sha256;

/**
 * Replaces the results in a folder. Every file is first written in full beside the old ones, and then renamed into
 * place. A ledger of the files that were written here, with their hashes, keeps all others safe.
 */
public final class ResultFolder {
    private static final String OF_A_RUN = "files";
    public static final String OWN_FOLDER = ".windlass";
    private static final Pattern LEDGER_LINE = Pattern.compile("([0-9a-f]{64})  (.+)");

    /** A file's lock is the whole process's, so threads take turns by these. */
    private static final List<Object> TURNS =
            Stream.generate(Object::new).limit(64).toList();

    /**
     * One file of the results.
     *
     * @param name relative to the folder, with forward slashes
     * @param content made when its turn comes; empty if there is no such file after all
     */
    public record Output(String name, Supplier<Optional<byte[]>> content) {
        public static Output of(String name, String text) {
            return ofText(name, () -> Optional.of(text));
        }

        public static Output ofText(String name, Supplier<Optional<String>> text) {
            return new Output(name, () -> text.get().map(made -> made.getBytes(UTF_8)));
        }
    }

    private static final ReadWriteLock RENAMING = new ReentrantReadWriteLock();

    private final Path folder;
    private final Path ledger;
    private final Path staging;

    private ResultFolder(Path folder, String ledgerName) {
        this.folder = folder;
        ledger = folder.resolve(OWN_FOLDER).resolve(ledgerName);
        staging = folder.resolve(OWN_FOLDER).resolve("staging");
    }

    /** Makes the folder before long work, to find out whether it can be written. */
    public static Path claim(Path folder) {
        try {
            if (!Files.isWritable(Files.createDirectories(folder))) {
                throw new AccessDeniedException(folder.toString());
            }
            return folder;
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    /** The files appear in their order. Runs on one folder take turns. */
    public static void replace(Path folder, List<Output> outputs) {
        replace(folder, OF_A_RUN, outputs);
    }

    /** The same for another kind of result, whose own ledger keeps it from touching those of a run. */
    public static void replace(Path folder, String ledgerName, List<Output> outputs) {
        try {
            Path own = Files.createDirectories(claim(folder).resolve(OWN_FOLDER));
            synchronized (TURNS.get(Math.floorMod(own.toRealPath().hashCode(), TURNS.size()))) {
                try (FileChannel lock =
                        FileChannel.open(own.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    lock.lock();
                    ResultFolder results = new ResultFolder(folder, ledgerName);
                    try {
                        results.publishUndisturbed(results.stage(outputs));
                    } finally {
                        results.clearStaging();
                    }
                }
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    /** Whether the last writing here ended, held this file, and all its files are as it left them. */
    public static boolean isWhole(Path folder, String name) throws IOException {
        Map<String, String> hashes = new ResultFolder(folder, OF_A_RUN).readLedger();
        return hashes.containsKey(name)
                && hashes.entrySet().stream().allMatch(file -> hasHash(folder.resolve(file.getKey()), file.getValue()));
    }

    private static InputException unwritable(Path folder, IOException cause) {
        return new InputException(
                new Location(folder.toString(), 0),
                "The results cannot be written here: " + Bytes.reason(cause) + ".",
                "Choose another folder with --out, or free this one.");
    }

    /** Returns the hash of each name. The staged files are numbered in that order. */
    private Map<String, String> stage(List<Output> outputs) throws IOException {
        clearStaging();
        Files.createDirectories(staging);
        try (Writers writers = new Writers()) {
            Set<String> names = new LinkedHashSet<>();
            for (Output output : outputs) {
                Optional<byte[]> content = output.content().get();
                if (content.isPresent()) {
                    if (names.contains(output.name())) {
                        throw new InputException(
                                new Location(folder.toString(), 0),
                                "Two of the results would be named " + output.name() + ".",
                                "List each exporter once under exports, or rename the mast or probe.");
                    }
                    writers.write(staging.resolve(String.valueOf(names.size())), content.get());
                    names.add(output.name());
                }
            }
            Iterator<String> hashes = writers.hashes().iterator();
            Map<String, String> staged = new LinkedHashMap<>();
            names.forEach(name -> staged.put(name, hashes.next()));
            return staged;
        }
    }

    /** For a process that is told to end: waits for the folders that are being renamed into place, and lets no other begin. */
    public static void stopRenaming() {
        RENAMING.writeLock().lock();
    }

    private void publishUndisturbed(Map<String, String> staged) throws IOException {
        RENAMING.readLock().lock();
        try {
            publish(staged);
        } finally {
            RENAMING.readLock().unlock();
        }
    }

    private void publish(Map<String, String> staged) throws IOException {
        Map<String, String> earlier = readLedger();
        for (Map.Entry<String, String> file : staged.entrySet()) {
            Path target = folder.resolve(file.getKey());
            boolean ours =
                    earlier.containsKey(file.getKey()) ? !Files.isDirectory(target) : hasHash(target, file.getValue());
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !ours) {
                throw new InputException(
                        new Location(target.toString(), 0),
                        "The results would replace this file, which Windlass did not write here.",
                        "Move it away, or choose another folder with --out.");
            }
            Path parent = Files.createDirectories(
                    requireNonNull(target.toAbsolutePath().getParent()));
            if (!Files.isWritable(parent)) {
                throw new AccessDeniedException(parent.toString());
            }
        }
        // With old and new names in the ledger, a run that is killed from here on does not block the next.
        Map<String, String> both = new LinkedHashMap<>(staged);
        both.putAll(earlier);
        writeLedger(both);
        int number = 0;
        for (String name : staged.keySet()) {
            Files.move(staging.resolve(String.valueOf(number++)), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        for (Map.Entry<String, String> file : earlier.entrySet()) {
            Path stale = folder.resolve(file.getKey());
            if (!staged.containsKey(file.getKey())
                    && hasHash(stale, file.getValue())
                    && stale.toRealPath().startsWith(folder.toRealPath())
                    && !isAmong(stale, staged.keySet())) {
                Files.delete(stale);
            }
        }
        writeLedger(staged);
    }

    /** Where letter case does not count, a renamed probe's old name is its new file. */
    private boolean isAmong(Path file, Set<String> names) throws IOException {
        for (String name : names) {
            if (Files.isSameFile(file, folder.resolve(name))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasHash(Path file, String sha256) {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Sha256.of(file).filter(sha256::equals).isPresent();
    }

    private Map<String, String> readLedger() throws IOException {
        Map<String, String> hashes = new LinkedHashMap<>();
        if (Files.exists(ledger)) {
            new String(Files.readAllBytes(ledger), UTF_8)
                    .lines()
                    .map(LEDGER_LINE::matcher)
                    .filter(Matcher::matches)
                    .forEach(line -> hashes.put(line.group(2), line.group(1)));
        }
        return hashes;
    }

    private void writeLedger(Map<String, String> hashes) throws IOException {
        Path next = staging.resolve("files");
        Files.writeString(
                next,
                hashes.entrySet().stream()
                        .map(file -> file.getValue() + "  " + file.getKey() + "\n")
                        .collect(joining()));
        Files.move(next, ledger, StandardCopyOption.ATOMIC_MOVE);
    }

    private void clearStaging() throws IOException {
        if (Files.isDirectory(staging, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(staging)) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
        }
        Files.deleteIfExists(staging);
    }
}
