package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Problems;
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
                recording.traces().stream()
                        .map(trace -> Arrays.asList(trace.heading(), trace.meaning(), values(trace)))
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
        recording
                .traces()
                .forEach(trace -> values(trace)
                        .ifPresent(values -> assertEquals(
                                rows,
                                values.size(),
                                "The rows of " + trace.heading().text())));
    }

    private Recording recording() {
        return method().read(sound(), SeriesReader.Request.NONE, Findings.NONE);
    }

    /** A column without a meaning need not hold numbers. */
    private static Optional<Column> values(Trace trace) {
        return trace.meaning() != null ? Optional.of(trace.values().get()) : new Problems().attempt(trace.values());
    }
}
