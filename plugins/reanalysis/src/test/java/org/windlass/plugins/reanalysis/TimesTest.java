package org.windlass.plugins.reanalysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.windlass.api.read.Stamp;

class TimesTest {
    private static Cdf at(String units, String calendar, double value) {
        return new Cdf()
                .axis("time", value)
                .with("units", units)
                .with("calendar", calendar)
                .wind("u10", "time", 1);
    }

    private static String stamp(String units, String calendar, double value) {
        return Instant.ofEpochSecond((long) Read.of(at(units, calendar, value)).stampsS()[0])
                .toString();
    }

    @Test
    void readsUnitsEpochsAndOffsets() {
        assertThat(stamp("hours since 1900-01-01 00:00:00.0", "gregorian", 1_051_896))
                .isEqualTo("2020-01-01T00:00:00Z");
        assertThat(stamp("Days since 2020-1-1T06:00:00Z", "", 0.04166666)).isEqualTo("2020-01-01T07:00:00Z");
        assertThat(stamp("minutes since 2020-01-01 00:00:00 -6:00", "standard", 30))
                .isEqualTo("2020-01-01T06:30:00Z");
        assertThat(stamp("seconds since 2020-01-01T00:00:00+0530", "standard", 0))
                .isEqualTo("2019-12-31T18:30:00Z");
        assertThat(stamp("nanoseconds since 1970-01-01", "proleptic_gregorian", 1.5778368e18))
                .isEqualTo("2020-01-01T00:00:00Z");
    }

    /** The NCEP/NCAR reanalysis begins in 1948, at 17067072 hours since the year 1. */
    @Test
    void standardCalendarIsJulianBefore1582() {
        assertThat(stamp("hours since 1-1-1 00:00:0.0", "standard", 17_067_072)).isEqualTo("1948-01-01T00:00:00Z");
        assertThat(stamp("hours since 1-1-1 00:00:0.0", "proleptic_gregorian", 17_067_072))
                .isEqualTo("1948-01-03T00:00:00Z");
    }

    @Test
    void refusesTimesThatItCannotPlace() {
        Read.assertRefused(at("days since 2020-01-01", "360_day", 0), "360_day");
        Read.assertRefused(at("days since 2020-01-01", "noleap", 0), "noleap");
        Read.assertRefused(at("months since 2020-01-01", "", 0), "months since");
        Read.assertRefused(at("days since 2020-02-30", "", 0), "cannot read");
        Read.assertRefused(at("days since 2020-01-01", "", Double.NaN), "missing");
        Read.assertRefused(
                new Cdf().axis("wind_direction", 0, 180).variable("weibull_a", "wind_direction", 8, 9),
                "no time series");
    }

    @Test
    void timesInSinglePrecisionAreRoundedOrRefused() {
        Function<String, Cdf> file = units -> new Cdf()
                .dimension("time", 1)
                .typed(Cdf.FLOAT, "time", "time", 1000 + 1 / 24.0)
                .with("units", units)
                .wind("u10", "time", 1);
        assertThat(Read.of(file.apply("days since 2020-01-01")).stampsS())
                .containsExactly(Cdf.START_S + 86_400_000 + 3600);
        Read.assertRefused(
                new Cdf()
                        .typed(Cdf.FLOAT, "time", "", Cdf.START_S + 3600)
                        .with("units", "seconds since 1970-01-01")
                        .wind("u10", "", 1),
                "single precision");
    }

    @Test
    void validTimeGoesBeforeTheStartOfAForecast() {
        Cdf file = Cdf.hourly(2)
                .with("standard_name", "forecast_reference_time")
                .variable("step", "", 6)
                .with("standard_name", "forecast_period")
                .wind("u10", "time", 1, 2);
        Read.assertRefused(file, "forecasts");
        file.variable("valid_time", "time", 6, 7).with("units", "hours since 2020-01-01");
        assertThat(Read.of(file).stampsS()).containsExactly(Cdf.START_S + 6 * 3600, Cdf.START_S + 7 * 3600);
    }

    @Test
    void boundsTellWhatTheStampsMark() {
        Map.of(0.0, Stamp.START, -0.5, Stamp.MIDDLE, -1.0, Stamp.END).forEach((from, stamp) -> {
            Cdf file = Cdf.hourly(2)
                    .with("bounds", "time_bnds")
                    .dimension("nv", 2)
                    .variable("time_bnds", "time nv", from, from + 1, from + 1, from + 2)
                    .with("units", "hours since 2020-01-01")
                    .wind("u10", "time", 1, 2);
            assertThat(Read.of(file).recording().stamps()).contains(stamp);
            assertThat(Read.of(file.with("cell_methods", "time: point"))
                            .recording()
                            .stamps())
                    .isEmpty();
        });
    }
}
