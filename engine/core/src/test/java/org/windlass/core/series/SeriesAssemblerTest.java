package org.windlass.core.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Location;
import org.windlass.api.read.FileName;
import org.windlass.api.read.Period;
import org.windlass.api.read.Stamp;
import org.windlass.api.read.Unit;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Statistic;
import org.windlass.api.wind.TimeAxis;
import org.windlass.core.project.SeriesClock;
import org.windlass.core.project.SeriesFiles;
import org.windlass.testkit.RecordedFindings;

class SeriesAssemblerTest {
    private static final Location AT = new Location("project.yaml", 9);
    private static final double NAN = Double.NaN;
    private static final Gauge CUP =
            new Gauge("v", Quantity.SPEED, 80.0, null, Map.of(), "m/s", null, Gauge.Basis.PROJECT, AT);

    private final RecordedFindings findings = new RecordedFindings();

    /** Pairs of a stamp in seconds and a speed, on a clock one hour ahead of UTC. */
    private static Part part(String file, Stamp stamps, double... pairs) {
        int rows = pairs.length / 2;
        return new Part(
                file,
                "test",
                Column.generate(rows, i -> pairs[2 * i]),
                Column.generate(rows, i -> i + 2),
                stamps,
                ZoneOffset.ofHours(1),
                true,
                null,
                List.of(),
                List.of(new Reading(
                        CUP,
                        Unit.METRES_PER_SECOND,
                        Map.of(Statistic.MEAN, Column.generate(rows, i -> pairs[2 * i + 1])))),
                Map.of());
    }

    private static Part part(String file, double... pairs) {
        return part(file, Stamp.START, pairs);
    }

    private Series assemble(Period period, SeriesFiles.Duplicates duplicates, Part... parts) {
        SeriesFiles keys = new SeriesFiles(
                List.of(new FileName("x", AT)),
                new SeriesClock(null, null, null, List.of(), null),
                period,
                List.of(),
                null,
                null,
                List.of(),
                duplicates,
                null);
        return SeriesAssembler.assemble(
                        List.of(parts),
                        new SeriesPlan("M", AT, keys, List.of(), false, null, null, null, false),
                        findings)
                .series();
    }

    private Series assemble(Part... parts) {
        return assemble(null, null, parts);
    }

    private static Column speeds(Series series) {
        return series.channels().get(0).values();
    }

    @Test
    void filesMayOverlapAndRunBackwards() {
        Series series =
                assemble(part("late", 2400, 5, 1200, 3, 600, 2), part("early", -600, 1, 0, NAN, 600, 2, 1200, NAN));

        assertThat(series.time()).isEqualTo(new TimeAxis(-600, 600, 6));
        assertThat(speeds(series)).isEqualTo(Column.of(1, NAN, 2, 3, NAN, 5));
    }

    @Test
    void rowsThatDisagreeAreNamedWithTheKeyThatSettlesThem() {
        Part[] parts = {part("one", 0, 1, 600, 2), part("two", 600, 2.5)};

        assertThatThrownBy(() -> assemble(parts))
                .hasMessageContainingAll("two:2", "one:3", "different values", "duplicates:");
        assertThat(speeds(assemble(null, SeriesFiles.Duplicates.FIRST, parts))).isEqualTo(Column.of(1, 2));
        assertThat(speeds(assemble(null, SeriesFiles.Duplicates.LAST, parts))).isEqualTo(Column.of(1, 2.5));
        assertThat(speeds(assemble(null, SeriesFiles.Duplicates.DISCARD, parts)))
                .isEqualTo(Column.of(1, NAN));
        assertThat(findings.warnings()).hasSize(3);
    }

    @Test
    void eachFileKeepsItsOwnKindOfStamp() {
        Series series = assemble(
                part("a", 0, 1, 600, 2),
                part("b", Stamp.END, 1800, 3, 2400, 4),
                part("c", Stamp.MIDDLE, 2700, 5, 3300, 6));

        assertThat(speeds(series)).isEqualTo(Column.of(1, 2, 3, 4, 5, 6));
    }

    @Test
    void aSecondOfJitterIsSnappedButAStrayStampIsNot() {
        assertThat(assemble(part("f", -1, 1, 600, 2, 1199, 3, 1801, 4)).time()).isEqualTo(new TimeAxis(0, 600, 4));
        assertThatThrownBy(() -> assemble(part("f", 0, 1, 600, 2, 1200, 3, 1500, 4)))
                .hasMessageContainingAll("f:5", "10 min");
    }

    @Test
    void hourlyRowsAmongFinerOnesAreRefused() {
        Part changing = part(
                "f",
                IntStream.range(0, 200)
                        .mapToDouble(i -> i % 2 == 1 ? 5 : i < 60 ? 1800 * i : 90_000 + 300 * i)
                        .toArray());

        assertThatThrownBy(() -> assemble(changing)).hasMessageContainingAll("f:2", "1 h apart", "10 min", "period");
    }

    @Test
    void thePeriodIsInTheSeriesZoneAndExcludesItsEnd() {
        Period period =
                new Period(LocalDateTime.parse("1970-01-01T01:10"), LocalDateTime.parse("1970-01-01T01:30"), AT);
        double[] rows = {0, 1, 600, 2, 1200, 3, 1800, 4, 2400, 5};

        assertThat(speeds(assemble(period, null, part("f", rows)))).isEqualTo(Column.of(2, 3));
        Series closing = assemble(period, null, part("f", Stamp.END, rows));
        assertThat(speeds(closing)).isEqualTo(Column.of(3, 4));
        assertThat(closing.time().firstS()).isEqualTo(600);
        assertThatThrownBy(() -> assemble(period, null, part("f", 9000, 1, 9600, 2)))
                .hasMessageContainingAll("project.yaml:9", "1970-01-01 02:30 UTC");
    }

    @Test
    void aWrongCenturyIsRefusedBeforeItFillsTheHeap() {
        assertThatThrownBy(() -> assemble(part("f", 0, 1, 600, 2, 6e9, 3)))
                .hasMessageContainingAll("f:4", "past the limit");
    }
}
