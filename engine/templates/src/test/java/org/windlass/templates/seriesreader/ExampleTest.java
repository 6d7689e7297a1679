package org.windlass.templates.seriesreader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Recording;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Trace;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;
import org.windlass.testkit.SeriesReaderConformance;
import org.windlass.testkit.TestFiles;

/** It inherits the checks that every reader of series must pass. */
class ExampleTest extends SeriesReaderConformance {
    ExampleTest() {
        super(new Example());
    }

    @Override
    protected DataFile sample() {
        return TestFiles.of("""
                # example series
                time,speed_80,direction_78
                2024-01-01 00:10,7.5,265
                2024-01-01 00:20,8.1,270
                2024-01-01 00:30,7.9,272
                """);
    }

    @Test
    void readsEachSensorWithItsHeightInUtc() {
        Recording recording = method().read(sample(), SeriesReader.Request.NONE, Findings.NONE);

        Trace cup = recording.traces().get(0);
        assertEquals(new Trace.Meaning("speed_80", Quantity.SPEED, Statistic.MEAN, 80.0, null), cup.meaning());
        assertEquals(Column.of(7.5, 8.1, 7.9), cup.values().get());
        // 2024 began 19,723 days after 1970.
        assertEquals(19_723 * 86_400.0 + 600, recording.stampsS(Clock.UNKNOWN).get(0));
    }
}
