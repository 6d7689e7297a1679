package org.windlass.plugins.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.Column;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.testkit.Examples;
import org.windlass.testkit.RecordedFindings;

class StuckRuleTest {
    private static final int SIZE = 2000;
    private static final int START = 100;

    private final RecordedFindings findings = new RecordedFindings();

    /** A sensor that never repeats itself, but for one value held from {@link #START}. */
    private static Channel holding(String name, Quantity quantity, double value, int records) {
        return new Channel(
                name, quantity, 10, Column.generate(SIZE, i -> i >= START && i < START + records ? value : 5 + i % 11));
    }

    private static Channel cup(double value, int records) {
        return holding("cup", Quantity.SPEED, value, records);
    }

    private static int[] held(int records) {
        return IntStream.range(START, START + records).toArray();
    }

    /** The flags of the first channel. */
    private int[] flagged(int run, Channel... channels) {
        return new StuckRule()
                .check(Examples.series(channels), new StuckRule.Options(run, 5), findings).stream()
                        .filter(flags -> flags.channel().equals(channels[0].name()))
                        .flatMapToInt(flags -> flags.records().stream())
                        .toArray();
    }

    private int[] flagged(Channel... channels) {
        return flagged(6, channels);
    }

    @Test
    void fiveEqualValuesPassAndSixFail() {
        assertThat(flagged(new Channel("cup", Quantity.SPEED, 10, Column.of(3, 4, 4, 4, 4, 4, 5))))
                .isEmpty();
        assertThat(flagged(new Channel("cup", Quantity.SPEED, 10, Column.of(3, 4, 4, 4, 4, 4, 4))))
                .containsExactly(1, 2, 3, 4, 5, 6);
    }

    @Test
    void theRunIsAnOption() {
        assertThat(flagged(10, cup(4, 9))).isEmpty();
        assertThat(flagged(10, cup(4, 10))).isEqualTo(held(10));
        assertThat(flagged(5, cup(4, 5))).isEqualTo(held(5));
    }

    @Test
    void aGapEndsARun() {
        double[] values = cup(4, 11).values().toArray();
        values[START + 5] = Double.NaN;
        assertThat(flagged(new Channel("cup", Quantity.SPEED, 10, Column.of(values))))
                .isEmpty();
    }

    @Test
    void cupsAndVanesMayRestInACalmOfADay() {
        assertThat(flagged(cup(0, 144))).isEmpty();
        assertThat(flagged(cup(0, 145))).isEqualTo(held(145));
        assertThat(flagged(holding("vane", Quantity.DIRECTION, 200, 144), cup(0.3, 144)))
                .isEmpty();
        assertThat(flagged(holding("vane", Quantity.DIRECTION, 200, 145), cup(0.3, 145)))
                .isEqualTo(held(145));
    }

    @Test
    void aVaneThatStaysWhenTheWindReturnsIsFlaggedFromTheStart() {
        assertThat(flagged(holding("vane", Quantity.DIRECTION, 200, 25), cup(0.3, 20)))
                .isEmpty();
        assertThat(flagged(holding("vane", Quantity.DIRECTION, 200, 26), cup(0.3, 20)))
                .isEqualTo(held(26));
    }

    @Test
    void aCalmDoesNotExcuseAThermometer() {
        assertThat(flagged(holding("air", Quantity.TEMPERATURE, 280, 20), cup(0, 20)))
                .isEqualTo(held(20));
    }

    @Test
    void aCupAtZeroWhileAnotherBlowsIsStuck() {
        assertThat(flagged(cup(0, 6), holding("other", Quantity.SPEED, 0, 0))).isEqualTo(held(6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {7, 9999, -999, Double.NaN})
    void aFaultyCupDoesNotDisproveACalm(double reading) {
        assertThat(flagged(cup(0, 20), holding("other", Quantity.SPEED, reading, 20)))
                .isEmpty();
    }

    @Test
    void aSensorThatNeverMovedIsFlaggedWhateverItsGaps() {
        Column dead = Column.generate(SIZE, i -> i % 20 == 0 ? Double.NaN : 4);
        assertThat(flagged(new Channel("cup", Quantity.SPEED, 10, dead))).hasSize(dead.count());
    }

    /** Half the records repeat the one before, so n = 1 + ln 10⁻⁹ / ln 0.5 = 30.9. */
    @ParameterizedTest
    @CsvSource({"25, 0", "31, 31", "1500, 1500"})
    void aCoarseSensorGetsALongerRunWhichAStuckSpellDoesNotStretch(int records, int expected) {
        Column coarse =
                Column.generate(10 * SIZE, i -> i >= START && i < START + records ? 20 : 3 + Math.floorDiv(i, 2) % 7);
        assertThat(flagged(new Channel("cup", Quantity.SPEED, 10, coarse))).isEqualTo(held(expected));
        assertThat(findings.infos()).singleElement().asString().contains("31 for cup");
    }

    @Test
    void wholeMetresPerSecondKeepTheirMean() {
        Random random = new Random(1);
        double[] speedMs = new double[50_000];
        double east = 0;
        double north = 0;
        for (int i = 0; i < speedMs.length; i++) {
            east = 0.98 * east + 0.7 * random.nextGaussian();
            north = 0.98 * north + 0.7 * random.nextGaussian();
            speedMs[i] = Math.rint(Math.hypot(east, north));
        }
        Column raw = Column.of(speedMs);
        assertThat(Run.repeatsOf(raw)).filteredOn(run -> run.length() >= 6).hasSizeGreaterThan(100);
        for (int i : flagged(new Channel("cup", Quantity.SPEED, 10, raw))) {
            speedMs[i] = Double.NaN;
        }
        assertThat(Column.of(speedMs).mean()).isCloseTo(raw.mean(), withinPercentage(0.1));
    }

    private static Channel noisyVane(int records) {
        return Made.vane("vane", 10, Made.with(Made.turning(SIZE), START, START + records, i -> (359 + i % 4) % 360));
    }

    @Test
    void aVaneThatWandersAboutNorthForTwelveHoursIsDead() {
        assertThat(flagged(noisyVane(70))).isEmpty();
        assertThat(flagged(noisyVane(72))).isEqualTo(held(72));
        assertThat(flagged(noisyVane(72), cup(0.3, 72))).isEmpty();
    }

    @Test
    void aDeadVanesTwitchesAndRelapsesAreFlaggedWithIt() {
        Column twitching = Made.with(Made.with(noisyVane(300).values(), 120, 123, i -> 30 + i % 7), 370, 372, i -> 40);
        assertThat(flagged(Made.vane("vane", 10, twitching))).isEqualTo(held(300));
    }

    @ParameterizedTest
    @CsvSource({"269, 0", "270, 270"})
    void aVaneOfSixteenPointsMayHoldOneFor45Hours(int records, int expected) {
        Column points = Made.with(Column.generate(SIZE, i -> 22.5 * (i % 8)), START, START + records, i -> 270);
        assertThat(flagged(Made.vane("vane", 10, points))).isEqualTo(held(expected));
    }

    @Test
    void aLowCupMayRestUnderALightWindAloft() {
        Channel aloft = Made.cup("aloft", 90, Column.generate(SIZE, i -> 2 + i % 5 * 0.1));
        assertThat(flagged(cup(0.3, 20), aloft)).isEmpty();
    }

    @Test
    void pressureAndHumidityAreNeverJudged() {
        assertThat(flagged(holding("p", Quantity.PRESSURE, 101_000, 500))).isEmpty();
        assertThat(flagged(holding("rh", Quantity.HUMIDITY, 1, 500))).isEmpty();
        assertThat(findings.infos()).singleElement().asString().contains("not run");
    }
}
