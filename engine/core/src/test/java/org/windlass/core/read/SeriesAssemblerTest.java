package org.windlass.core.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Location;
import org.windlass.api.read.Records;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;
import org.windlass.core.options.FileName;
import org.windlass.core.project.SeriesFiles;
import org.windlass.testkit.RecordedFindings;

class SeriesAssemblerTest {
    private static final Location AT = new Location("project.yaml", 9);
    private static final double NAN = Double.NaN;

    /** Pairs of a stamp in seconds and a speed. */
    private static Rows.Part part(String file, double... pairs) {
        int rows = pairs.length / 2;
        return new Rows.Part(
                file,
                new Records(
                        Column.generate(rows, i -> pairs[2 * i]),
                        Column.generate(rows, i -> i + 2),
                        List.of(new Channel("v", Quantity.SPEED, 80, Column.generate(rows, i -> pairs[2 * i + 1])))));
    }

    private static Series assemble(SeriesFiles.Stamp stamps, SeriesFiles.Period period, Rows.Part... parts) {
        return SeriesAssembler.assemble(
                List.of(parts),
                new SeriesFiles(
                        List.of(new FileName("x", AT)),
                        ZoneOffset.ofHours(1),
                        stamps,
                        null,
                        List.of(),
                        period,
                        List.of()),
                new RecordedFindings());
    }

    private static Series assemble(Rows.Part... parts) {
        return assemble(SeriesFiles.Stamp.START, null, parts);
    }

    @Test
    void filesMayOverlapAndRunBackwards() {
        Series series =
                assemble(part("late", 2400, 5, 1200, 3, 600, 2), part("early", -600, 1, 0, NAN, 600, 2, 1200, NAN));

        assertThat(series.time()).isEqualTo(new TimeAxis(-600, 600, 6));
        assertThat(series.channels().get(0).values()).isEqualTo(Column.of(1, NAN, 2, 3, NAN, 5));
    }

    @Test
    void rowsThatDisagreeAreBothNamed() {
        assertThatThrownBy(() -> assemble(part("one", 0, 1, 600, 2), part("two", 600, 2.5)))
                .hasMessageContainingAll("two:2", "one:3", "different values");
    }

    @Test
    void aSecondOfJitterIsSnappedButAStrayStampIsNot() {
        assertThat(assemble(part("f", -1, 1, 600, 2, 1199, 3, 1801, 4)).time()).isEqualTo(new TimeAxis(0, 600, 4));
        assertThatThrownBy(() -> assemble(part("f", 0, 1, 600, 2, 1200, 3, 1500, 4)))
                .hasMessageContainingAll("f:5", "10 min");
    }

    @Test
    void thePeriodIsInTheSeriesZoneAndExcludesItsEnd() {
        SeriesFiles.Period period = new SeriesFiles.Period(
                LocalDateTime.parse("1970-01-01T01:10"), LocalDateTime.parse("1970-01-01T01:30"), AT);
        Rows.Part part = part("f", 0, 1, 600, 2, 1200, 3, 1800, 4, 2400, 5);

        assertThat(assemble(SeriesFiles.Stamp.START, period, part)
                        .channels()
                        .get(0)
                        .values())
                .isEqualTo(Column.of(2, 3));
        Series closing = assemble(SeriesFiles.Stamp.END, period, part);
        assertThat(closing.channels().get(0).values()).isEqualTo(Column.of(3, 4));
        assertThat(closing.time().firstS()).isEqualTo(600);
        assertThatThrownBy(() -> assemble(SeriesFiles.Stamp.START, period, part("f", 9000, 1, 9600, 2)))
                .hasMessageContainingAll("project.yaml:9", "1970-01-01 02:30 UTC");
    }

    @Test
    void aWrongCenturyIsRefusedBeforeItFillsTheHeap() {
        assertThatThrownBy(() -> assemble(part("f", 0, 1, 600, 2, 6e9, 3)))
                .hasMessageContainingAll("f:4", "past the limit");
    }
}
