package org.windlass.api.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.Column;

class SeasonsTest {
    private static final double[] MONTHLY_MS = {8, 8, 7, 6, 6, 5, 5, 5, 6, 7, 8, 8};

    /** Daily records. */
    private record Days(LocalDate first, int count) {
        static Days of(String from, String until) {
            return new Days(LocalDate.parse(from), (int)
                    ChronoUnit.DAYS.between(LocalDate.parse(from), LocalDate.parse(until)));
        }

        TimeAxis time() {
            return new TimeAxis(first.toEpochDay() * 86_400, 86_400, count);
        }

        Column values(ToDoubleFunction<LocalDate> value) {
            return Column.generate(count, i -> value.applyAsDouble(first.plusDays(i)));
        }
    }

    private static double usual(LocalDate day) {
        return MONTHLY_MS[day.getMonthValue() - 1];
    }

    @Test
    void aSeasonMeasuredTwiceCountsOnce() {
        Days days = Days.of("2022-01-01", "2023-04-01");
        Column speeds = days.values(SeasonsTest::usual);
        Seasons seasons = Seasons.of(days.time(), speeds);

        assertThat(speeds.mean()).isCloseTo(6.7890, within(5e-5));
        assertThat(Seasons.mean(days.time(), speeds)).isCloseTo(6.5763, within(5e-5));
        assertThat(seasons.complete()).isTrue();
        assertThat(seasons.weights().present().sum()).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"2022-07-01, 2023-07-01", "2023-07-16, 2024-07-16", "2020-01-01, 2022-04-01"})
    void monthsAreFoundByTheCalendarWhereverTheSeriesStarts(String from, String until) {
        Days days = Days.of(from, until);

        assertThat(Seasons.mean(days.time(), days.values(SeasonsTest::usual))).isCloseTo(6.5763, within(5e-5));
    }

    @Test
    void aMonthWithPoorRecoveryIsDropped() {
        Days days = Days.of("2022-01-01", "2023-02-01");
        Column speeds =
                days.values(day -> day.getYear() == 2022 ? usual(day) : day.getDayOfMonth() <= 24 ? 20 : Double.NaN);

        assertThat(Seasons.mean(days.time(), speeds)).isCloseTo(6.5763, within(5e-5));
        assertThat(Seasons.of(days.time(), speeds).weights().get(365)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"4, 24, 12", "4, 23, 11", "6, 24, 12", "1, 25, 12", "1, 24, 11", "2, 23, 12", "2, 22, 11"})
    void aMonthNeedsFourFifthsOfItsRecords(int month, int daysPresent, int usable) {
        Days days = Days.of("2022-01-01", "2023-01-01");
        Column speeds =
                days.values(day -> day.getMonthValue() == month && day.getDayOfMonth() > daysPresent ? Double.NaN : 7);

        assertThat(Seasons.of(days.time(), speeds).usableMonths()).isEqualTo(usable);
    }

    @Test
    void aFewDaysAtTheEndAreNoMonth() {
        Days days = Days.of("2022-01-01", "2022-12-04");

        assertThat(Seasons.of(days.time(), days.values(SeasonsTest::usual)).usableMonths())
                .isEqualTo(11);
    }

    @Test
    void withoutTwelveMonthsEveryRecordWeighsTheSame() {
        Days days = Days.of("2022-02-01", "2022-04-01");
        Column speeds = days.values(day -> day.getDayOfMonth() == 1 ? Double.NaN : usual(day));

        assertThat(Seasons.of(days.time(), speeds).complete()).isFalse();
        assertThat(Seasons.mean(days.time(), speeds)).isCloseTo((27 * 8 + 30 * 7) / 57.0, within(1e-12));
    }

    @Test
    void noRecordsHaveNoMean() {
        Days days = Days.of("2022-01-01", "2022-02-01");

        assertThat(Seasons.mean(days.time(), days.values(day -> Double.NaN))).isNaN();
    }
}
