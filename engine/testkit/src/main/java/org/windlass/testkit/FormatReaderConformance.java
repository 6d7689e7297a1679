package org.windlass.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FormatReader;
import org.windlass.api.wind.WindClimate;

/**
 * What holds for every reader.
 *
 * @param <R> the extension point
 */
public abstract class FormatReaderConformance<R extends FormatReader> extends MethodConformance<R> {
    private static final int DAMAGED_COPIES = 150;

    FormatReaderConformance(R reader) {
        super(reader);
    }

    /** A small, sound file with lifelike values, made with {@link TestFiles}. */
    protected abstract DataFile sample() throws IOException;

    /** All that the file holds, as plain data. */
    abstract Object readAll(DataFile file, Findings findings);

    final DataFile sound() {
        try {
            return sample();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    final Work work() {
        DataFile sample = sound();
        return findings -> readAll(TestFiles.inPlaceOf(sample, bytesOf(sample)), findings);
    }

    @Test
    void recognisesItsSample() {
        assertNotEquals(FormatReader.Match.NONE, method().recognise(sound()), "The host would not hand it the sample");
    }

    @Test
    void judgesByContent() {
        DataFile named = TestFiles.of(sound().name(), bytesOf(sound()));
        DataFile renamed = TestFiles.of("renamed.bin", bytesOf(named));
        if (canRead(named) && !canRead(renamed)) {
            // The name is data, as where it places a tile that has no header. Its ending is not.
            assertNotEquals(
                    FormatReader.Match.NONE,
                    method().recognise(TestFiles.of(
                            named.name().replaceFirst("\\.[^./\\\\]*$", "") + ".bin", bytesOf(named))),
                    "The ending of a file's name must not decide who reads it");
        } else {
            assertEquals(
                    method().recognise(named),
                    method().recognise(renamed),
                    "A file's name must not decide who reads it");
        }
    }

    @Test
    void leavesOtherFilesAlone() {
        byte[] noise = new byte[3000];
        new SplittableRandom(1).nextBytes(noise);
        List<DataFile> others = List.of(
                TestFiles.of(""),
                TestFiles.of("Dear all,\nthe crane comes on Monday.\n"),
                TestFiles.of("{\"invoice\": [17, null]}"),
                TestFiles.of("{\"cut\": [1,"),
                TestFiles.of("<?xml version=\"1.0\"?><invoice number=\"17\"/>"),
                TestFiles.of(noise));
        for (DataFile other : others) {
            FormatReader.Match match = assertDoesNotThrow(
                    () -> method().recognise(other), "Every reader is offered every file, so none may throw");
            assertTrue(match.compareTo(FormatReader.Match.POSSIBLE) <= 0, "It claims this file: " + other.head());
        }
    }

    @Test
    void readsTextAsWindowsSavesIt() {
        DataFile sample = sound();
        if (sample.isText()) {
            String text = '\uFEFF' + String.join("\r\n", sample.lines(Integer.MAX_VALUE)) + "\r\n";
            DataFile saved = TestFiles.inPlaceOf(sample, text.getBytes(UTF_8));
            String rule = "A byte order mark and CR LF must make no difference";
            assertEquals(method().recognise(sample), method().recognise(saved), rule);
            assertSameAnswer(
                    readAll(sample, Findings.NONE),
                    assertDoesNotThrow(() -> readAll(saved, Findings.NONE), rule),
                    rule);
        }
    }

    @Test
    void readsOrClearlyRefusesADamagedFile() {
        DataFile sample = sound();
        Mutations.survive(bytesOf(sample), DAMAGED_COPIES, bytes -> {
            DataFile damaged = TestFiles.inPlaceOf(sample, bytes);
            if (method().recognise(damaged) != FormatReader.Match.NONE) {
                readAll(damaged, Findings.NONE);
            }
        });
    }

    /** The median, since both kinds of distribution give it. */
    static void assertLifelike(WindClimate climate) {
        double belowOne = climate.sectors().stream()
                .mapToDouble(sector -> sector.frequency() * sector.speed().below(1))
                .sum();
        double belowTwenty = climate.sectors().stream()
                .mapToDouble(sector -> sector.frequency() * sector.speed().below(20))
                .sum();
        assertTrue(belowOne < 0.5 && belowTwenty > 0.5, "Speeds must be in m/s, but the median is not from 1 to 20");
    }

    private boolean canRead(DataFile file) {
        try {
            readAll(file, Findings.NONE);
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    private static byte[] bytesOf(DataFile file) {
        byte[] bytes = new byte[file.bytes().remaining()];
        file.bytes().get(bytes);
        return bytes;
    }
}
