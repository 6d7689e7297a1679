package org.windlass.acceptance;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.windlass.io.Sha256;

/** Each process is killed when it has begun a seeded number of files, so that the moments fall where it writes, on a machine of any speed. */
@Tag("long")
class KillIT extends ManySites {
    /** Twenty moments: each round kills a command five times in a row, and then lets it end. */
    private static final int ROUNDS = 4;

    private static final int KILLS = 5;
    private static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private final Random random = new Random(20);

    /** Gives the number of files that it saw in the folder. */
    private int kill(Path watched, int atFiles, Object... args) throws IOException, InterruptedException {
        long delayNs = random.nextInt(3_000_000);
        Set<String> seen = new HashSet<>();
        note(watched.toFile(), seen);
        seen.removeIf(file -> file.contains("staging"));
        int before = seen.size();
        Process process = Product.process(QUICK, args)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (seen.size() - before < atFiles && !process.waitFor(2, TimeUnit.MILLISECONDS)) {
            note(watched.toFile(), seen);
        }
        TimeUnit.NANOSECONDS.sleep(delayNs);
        process.destroyForcibly().waitFor();
        return seen.size();
    }

    /** A draft in the cache counts as the entry that it becomes, and of the results only the drafts count. */
    private static void note(File folder, Set<String> seen) {
        for (File file : requireNonNullElse(folder.listFiles(), new File[0])) {
            if (folder.getName().matches("windlass-stages|staging")) {
                seen.add(file.getPath().replaceFirst("\\.\\w+\\.part$", ""));
            } else {
                note(file, seen);
            }
        }
    }

    private static void assertEveryEntryIsWhole(Path cache) throws IOException {
        for (String name : contents(cache).keySet()) {
            if (!name.endsWith(".part")) {
                byte[] entry = Files.readAllBytes(cache.resolve(name));
                CRC32C checksum = new CRC32C();
                checksum.update(entry, 0, entry.length - Long.BYTES);
                assertThat(ByteBuffer.wrap(entry).getLong(entry.length - Long.BYTES))
                        .isEqualTo(checksum.getValue());
            }
        }
    }

    /** No system renames many files at once. A kill among the renames leaves whole files, the old results.json, and the rest of the new ones staged. */
    private static void assertOldOrNew(Path results, Map<String, String> old, Map<String, String> fresh)
            throws IOException {
        Map<String, String> found = contents(results);
        if (!found.equals(old) && !found.equals(fresh)) {
            assertThat(found.get("results.json")).isEqualTo(old.get("results.json"));
            assertThat(found).allSatisfy((name, hash) -> assertThat(hash).isIn(old.get(name), fresh.get(name)));
            try (Stream<Path> staged = Files.list(results.resolve(".windlass/staging"))) {
                assertThat(Stream.concat(
                                found.values().stream(),
                                staged.map(file -> Sha256.of(file).orElseThrow())))
                        .containsAll(fresh.values());
            }
        }
    }

    @Test
    void aKilledRunLeavesTheOldResultsOrTheNewAndASoundCache() throws IOException, InterruptedException {
        Function<Path, Object[]> command = work -> new Object[] {
            "run", folder, "--out", work.resolve("out"), "--cache", work.resolve("cache"), "--set=use.hub_height_m=100"
        };
        Path whole = folder.resolve("whole");
        int files = kill(whole, Integer.MAX_VALUE, command.apply(whole));
        Map<String, String> fresh = contents(whole.resolve("out"));
        int unfinished = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Path work = folder.resolve("work" + round);
            Product.run(folder, work.resolve("out")).json();
            Map<String, String> old = contents(work.resolve("out"));
            for (int kill = 0; kill < KILLS; kill++) {
                kill(work, 1 + random.nextInt(files / 3), command.apply(work));

                assertOldOrNew(work.resolve("out"), old, fresh);
                assertEveryEntryIsWhole(work.resolve("cache"));
                unfinished += contents(work.resolve("out")).equals(fresh) ? 0 : 1;
            }
            assertThat(Product.outcomeOf(Product.process(QUICK, command.apply(work)), folder)
                            .code())
                    .isZero();
            assertThat(contents(work.resolve("out"))).isEqualTo(fresh).isNotEqualTo(old);
        }
        assertThat(unfinished).isGreaterThan(ROUNDS * KILLS / 2);
    }

    @Test
    void aKilledBatchLeavesWholeProjectsAndGoesOnFromThere() throws IOException, InterruptedException {
        Path sites = sites(3);
        Function<Path, Object[]> command = work ->
                new Object[] {"batch", sites, "--jobs=2", "--out", work.resolve("out"), "--cache", work.resolve("cache")
                };
        Path whole = folder.resolve("whole");
        int files = kill(whole, Integer.MAX_VALUE, command.apply(whole));
        int resumed = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Path work = folder.resolve("work" + round);
            for (int kill = 0; kill < KILLS; kill++) {
                kill(work, 1 + random.nextInt(files * (kill + 1) / KILLS), command.apply(work));

                for (int site = 0; site < 3; site++) {
                    assertOldOrNew(
                            work.resolve("out/projects/s" + site),
                            Map.of(),
                            contents(whole.resolve("out/projects/s" + site)));
                }
                assertEveryEntryIsWhole(work.resolve("cache"));
            }
            Product.Outcome again = Product.outcomeOf(Product.process(QUICK, command.apply(work)), folder);
            resumed += again.err().contains("are there already") ? 1 : 0;
            assertThat(contents(work.resolve("out")))
                    .isEqualTo(contents(whole.resolve("out")))
                    .containsKey("batch.json");
        }
        assertThat(resumed).isPositive();
    }
}
