package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Recording;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Trace;

/** The checks of a {@link SeriesReader}. Stamps without a zone are read as UTC. */
public abstract class SeriesReaderConformance extends FormatReaderConformance<SeriesReader> {
    private static final Clock UTC = new Clock(ZoneOffset.UTC, null, List.of());

    protected SeriesReaderConformance(SeriesReader reader) {
        super(reader);
    }

    @Override
    final Object readAll(DataFile file, Findings findings) {
        Recording recording = method().read(file, SeriesReader.Request.NONE, findings);
        return List.of(
                recording.stampsS(UTC),
                known(recording)
                        .map(trace -> Arrays.asList(
                                trace.heading(), trace.meaning(), trace.values().get()))
                        .toList());
    }

    @Test
    void givesStampsInSecondsSince1970() {
        Column stampsS = recording().stampsS(UTC);
        assertTrue(stampsS.size() > 0, "The sample gave no rows");
        assertAllWithin(-2.3e9, 4.2e9, stampsS, "A stamp in seconds");
    }

    @Test
    void givesAValueForEachStamp() {
        Recording recording = recording();
        assertFalse(recording.traces().isEmpty(), "The sample gave no columns");
        int rows = recording.stampsS(UTC).size();
        known(recording)
                .forEach(trace -> assertEquals(
                        rows,
                        trace.values().get().size(),
                        "The rows of " + trace.heading().text()));
    }

    private Recording recording() {
        return method().read(sound(), SeriesReader.Request.NONE, Findings.NONE);
    }

    /** The others need not hold numbers. */
    private static Stream<Trace> known(Recording recording) {
        return recording.traces().stream().filter(trace -> trace.meaning() != null);
    }
}
