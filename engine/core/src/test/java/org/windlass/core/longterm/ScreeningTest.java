package org.windlass.core.longterm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.Table;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindSeries;
import org.windlass.core.project.ScreeningOptions;
import org.windlass.core.read.Station;
import org.windlass.testkit.RecordedFindings;

class ScreeningTest {
    private static final int HOURS = 12 * Winds.YEAR_H;
    private static final int CAMPAIGN_H = HOURS - Winds.YEAR_H;
    private static final Column TRUE_MS = Winds.weather(HOURS, 1);
    private static final Column OTHER_MS = Winds.weather(HOURS, 2);
    private static final Station.Measured MAST = Winds.station("M", Winds.hourly(TRUE_MS, CAMPAIGN_H, HOURS));

    private final RecordedFindings findings = new RecordedFindings();

    /** Its r with the mast is share / √(share² + (1 − share)²). */
    private static WindSeries like(double share, int fromH, int untilH) {
        return Winds.hourly(Winds.mixed(share, TRUE_MS, OTHER_MS), fromH, untilH);
    }

    private static Station.Measured good() {
        return Winds.station("good", like(0.65, 0, HOURS));
    }

    private List<String> passed(Station.Measured... references) {
        return Screening.of(MAST, List.of(references), new ScreeningOptions(0.7, 0.4), findings).passed().stream()
                .map(Tie::name)
                .toList();
    }

    private static WindSeries scaledByYear(IntToDoubleFunction factor) {
        return Winds.hourly(
                Column.generate(HOURS, i -> TRUE_MS.get(i) * factor.applyAsDouble(i / Winds.YEAR_H)), 0, HOURS);
    }

    static Stream<Arguments> flawed() {
        return Stream.of(
                Arguments.of(like(0.9, CAMPAIGN_H, HOURS), "no longer than the mast"),
                Arguments.of(like(0.35, 0, HOURS), "poor correlation"),
                Arguments.of(like(0.9, 0, HOURS - 4000), "less than a full year of seasons"),
                Arguments.of(like(0.9, 8 * Winds.YEAR_H, HOURS), "holds only 4.0 years"),
                Arguments.of(
                        Winds.hourly(Column.generate(HOURS, i -> TRUE_MS.get(i) * (1.3 - 0.3 * i / HOURS)), 0, HOURS),
                        "has a trend of -0.1"),
                Arguments.of(scaledByYear(year -> year < 9 ? 1.12 : 1), "in its annual means, from 2009 on"),
                Arguments.of(scaledByYear(year -> year % 3 == 1 ? 1.94 : 1), "from year to year"),
                Arguments.of(
                        new WindSeries(
                                80,
                                like(1, 0, HOURS).time(),
                                TRUE_MS,
                                Column.generate(HOURS, i -> i < CAMPAIGN_H ? 90 : 270)),
                        "(91.7 % of the records lie in other sectors)"),
                Arguments.of(Winds.means(like(0.65, 0, HOURS), Resampling.DAY_S), "in steps of 24 h"));
    }

    @ParameterizedTest
    @MethodSource("flawed")
    void aFlawRejectsAReferenceOnlyBesideABetterOne(WindSeries wind, String reason) {
        Station.Measured flawed = Winds.station("flawed", wind);

        assertThat(passed(flawed, good())).containsExactly("good");
        assertThat(findings.infos())
                .singleElement()
                .asString()
                .contains("flawed is rejected", reason, "good does better");
        assertThat(findings.tables().get(0).rows()).map(Table.Row::label).containsExactly("good", "flawed (rejected)");
        assertThat(findings.warnings()).isEmpty();
        assertThat(passed(flawed)).containsExactly("flawed");
    }

    @Test
    void aStepPutsTheLongTermInDoubtByItsDistanceFromTheCampaignsLevel() {
        WindSeries wind = scaledByYear(year -> year < 9 ? 1.12 : 1);
        double laterMs =
                Winds.hourly(TRUE_MS, 9 * Winds.YEAR_H, HOURS).speedMs().mean();
        Screening screening =
                Screening.of(MAST, List.of(Winds.station("R", wind)), new ScreeningOptions(0.7, 1), findings);

        assertThat(screening.drift(screening.passed().get(0)))
                .isCloseTo(wind.speedMs().mean() / laterMs - 1, within(0.001));
        assertThat(findings.warnings()).singleElement().asString().contains("R steps from");
    }

    @Test
    void mostOfAYearBeatsAFewWeeks() {
        assertThat(passed(
                        Winds.station("weeks", like(0.9, 0, CAMPAIGN_H + 600)),
                        Winds.station("months", like(0.65, 0, CAMPAIGN_H + 7000))))
                .containsExactly("months");
    }

    @Test
    void soundReferencesAreRankedByCorrelationInOneStep() {
        assertThat(passed(
                        good(),
                        Winds.station("daily", Winds.means(like(0.95, 0, HOURS), Resampling.DAY_S)),
                        Winds.station("better", like(0.7, 0, HOURS))))
                .containsExactly("daily", "better", "good");
        assertThat(findings.tables().get(0).rows().get(0).values().get(2)).isNaN();
        assertThat(findings.tables().get(0).rows().get(2).values().get(2))
                .isCloseTo(0.65 / Math.hypot(0.65, 0.35), within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"1, 1 h later, 60", "-5, 5 h earlier, -300", "12, 12 h later, 720"})
    void theLagScanRevealsAWrongClock(int hours, String words, int minutes) {
        WindSeries right = like(0.8, 0, HOURS);
        passed(Winds.station("R", new TimeAxis(right.time().startS(-hours), 3600, HOURS), right.speedMs()));

        assertThat(findings.warnings().get(0)).contains(words, "time zone", "clock_correction_min: " + minutes + ".");
        assertThat(findings.tables().get(0).rows().get(0).values().get(5)).isEqualTo(hours);
    }

    @Test
    void aReferenceThatSharesNoTimeIsLeftOutOrStopsTheRun() {
        Station.Measured early = Winds.station("early", like(1, 0, Winds.YEAR_H));

        assertThat(passed(early, good())).containsExactly("good");
        assertThat(findings.warnings()).singleElement().asString().contains("early", "no concurrent data");
        assertThatThrownBy(() -> passed(early)).isInstanceOf(InputException.class);
    }

    @Test
    void lengthIsNoMeritInAReferenceThatHardlyFollowsTheMast() {
        assertThat(passed(
                        Winds.station("short", like(0.9, CAMPAIGN_H, HOURS)),
                        Winds.station("unrelated", like(0.15, 0, HOURS))))
                .containsExactly("short");
    }
}
