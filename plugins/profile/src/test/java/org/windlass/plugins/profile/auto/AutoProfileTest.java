package org.windlass.plugins.profile.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.NoOptions;
import org.windlass.api.Selection;
import org.windlass.api.Table;
import org.windlass.api.site.Ground;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindClimate;
import org.windlass.plugins.profile.Masts;
import org.windlass.plugins.profile.Methods;
import org.windlass.plugins.profile.NoProfile;
import org.windlass.plugins.profile.fit.By;
import org.windlass.plugins.profile.log.LogLaw;
import org.windlass.plugins.profile.power.PowerLaw;
import org.windlass.plugins.profile.stability.MoninObukhov;
import org.windlass.testkit.Examples;
import org.windlass.testkit.RecordedFindings;

class AutoProfileTest {
    private static final TimeAxis YEAR = Masts.hours("2022-07-01", 365);
    private static final Selection<ProfileModel<?>> OWN =
            Examples.selection("own", new PowerLaw(), Methods.powerLaw(By.RECORD));
    private static final Selection<ProfileModel<?>> LOG =
            Examples.selection("log", new LogLaw(), Methods.logLaw(By.NONE));
    private static final Selection<ProfileModel<?>> SEVENTH =
            Examples.selection("seventh", new PowerLaw(), Methods.powerLaw(1.0 / 7));
    private static final Selection<ProfileModel<?>> OBUKHOV = Examples.selection(
            "obukhov", new MoninObukhov(), Methods.moninObukhov(MoninObukhov.Extrapolation.FRICTION_VELOCITY));

    private final RecordedFindings findings = new RecordedFindings();

    private static double logarithmic(double heightM) {
        return Math.log(heightM / 0.3) / Math.log(80 / 0.3);
    }

    private static double power(double heightM) {
        return Math.pow(heightM / 80, 0.2);
    }

    /** From 5 to 11 m/s. */
    private static double speedAt80Ms(int record) {
        return 8 + 3 * Math.sin(record / 17.0);
    }

    /** The shape is the speed at a height over that at 80 m. */
    private static Series mast(TimeAxis time, DoubleUnaryOperator shape, double... heightsM) {
        return new Series(
                time,
                Arrays.stream(heightsM)
                        .mapToObj(
                                heightM -> Masts.cup(heightM, time, i -> speedAt80Ms(i) * shape.applyAsDouble(heightM)))
                        .toList());
    }

    /** With thermometers at 20 and 40 m in neutral air, which cools by 0.00977 K per metre. */
    private static Series withThermometers(Series mast) {
        List<Channel> channels = new ArrayList<>(mast.channels());
        channels.add(Masts.sensor(Quantity.TEMPERATURE, 20, mast.time(), i -> 290));
        channels.add(Masts.sensor(Quantity.TEMPERATURE, 40, mast.time(), i -> 290 - 20 * 0.00977));
        return new Series(mast.time(), channels);
    }

    private static AutoProfile.Options among(List<Selection<ProfileModel<?>>> candidates) {
        return new AutoProfile.Options(candidates, AutoProfile.TestOn.SAME_PERIOD);
    }

    /** The speed at 120 m over that at 80 m. */
    private double ratio(Series mast, List<Selection<ProfileModel<?>>> candidates) {
        return Methods.speedsMs(new AutoProfile(), among(candidates), mast, 120, findings)
                        .get(1)
                / speedAt80Ms(1);
    }

    /** The choice between two methods whose speeds at the hidden height are off by a factor for each record. */
    private void compare(IntToDoubleFunction first, IntToDoubleFunction second) {
        ratio(
                mast(YEAR, AutoProfileTest::power, 20, 40, 80),
                List.of(
                        new Stranger(i -> speedAt80Ms(i) * first.applyAsDouble(i)).named("first"),
                        new Stranger(i -> speedAt80Ms(i) * second.applyAsDouble(i)).named("second")));
    }

    private static int month(int record) {
        return Masts.start(YEAR, record).getMonthValue();
    }

    private void assertUsed(String label) {
        assertThat(findings.infos())
                .filteredOn(text -> text.startsWith("auto uses"))
                .singleElement()
                .asString()
                .startsWith("auto uses " + label + ",");
    }

    private Table scores() {
        return Masts.table(findings, "Errors of the profiles");
    }

    @Test
    void aPowerLawKeepsTheDefault() {
        assertThat(ratio(mast(YEAR, AutoProfileTest::power, 20, 40, 80), List.of(OWN, LOG, SEVENTH)))
                .isCloseTo(power(120), within(1e-9));
        assertUsed("own");
        assertThat(findings.warnings()).isEmpty();
        assertThat(scores().headings())
                .extracting(Table.Heading::name)
                .contains("NB", "NRMSE", "IA", "r", "Weibull A", "Weibull k", "Power density", "Energy");
        assertThat(Masts.row(scores(), "seventh").get(0))
                .isCloseTo(100 * (Math.pow(2, 1.0 / 7 - 0.2) - 1), within(1e-9));
    }

    @Test
    void aLogarithmicProfileGoesToTheLogLawWhichIsThenFittedToAllHeights() {
        assertThat(ratio(mast(YEAR, AutoProfileTest::logarithmic, 20, 40, 80), List.of(OWN, SEVENTH, LOG)))
                .isCloseTo(logarithmic(120), within(1e-9));
        assertUsed("log");
        assertThat(findings.infos()).anyMatch(text -> text.contains("0.3 m, from the mean speeds at 20, 40, 80 m"));
    }

    @Test
    void noCandidateSeesTheTopHeightOrOneNearItOnAnyMast() {
        Series mast = mast(YEAR, AutoProfileTest::power, 20, 40, 76, 80);
        Stranger stranger = new Stranger(i -> 1);
        ProfileModel.Setting setting = new ProfileModel.Setting(
                ZoneOffset.UTC,
                null,
                new Ground(0, null, null),
                null,
                Map.of(
                        "self",
                        mast,
                        "lidar",
                        mast(YEAR, AutoProfileTest::power, 50, 80, 120),
                        "tall",
                        mast(YEAR, AutoProfileTest::power, 80)),
                false);

        new AutoProfile().fit(mast, setting, among(List.of(OWN, stranger.named("stranger"))), findings);

        assertThat(List.of(stranger.fittedTo, stranger.appliedTo))
                .allSatisfy(seen -> assertThat(seen).containsExactly(mast(YEAR, AutoProfileTest::power, 20, 40)));
        assertThat(stranger.settings.get(0).masts())
                .isEqualTo(Map.of(
                        "self",
                        mast(YEAR, AutoProfileTest::power, 20, 40),
                        "lidar",
                        mast(YEAR, AutoProfileTest::power, 50)));
    }

    @Test
    void allCandidatesAreScoredOnTheSameRecords() {
        compare(i -> i % 50 == 0 ? 2 : 1, i -> i % 50 == 0 ? Double.NaN : 1);

        assertThat(Masts.row(scores(), "first")).isEqualTo(Masts.row(scores(), "second"));
    }

    @Test
    void aCandidateWithManyGapsIsLeftOutOfTheTest() {
        compare(i -> 1.01, i -> i % 2 == 0 ? Double.NaN : 1);

        assertUsed("first");
        assertThat(findings.infos())
                .anyMatch(text -> text.contains("second cannot be tested") && text.contains("only 50.0 %"));
    }

    @Test
    void aSteadyLeadWins() {
        compare(i -> 1.01, i -> 1.005);

        assertUsed("second");
    }

    @Test
    void aLeadThatComesAndGoesWithTheMonthsDoesNot() {
        compare(i -> 1.01, i -> month(i) > 4 ? 1 : 1.015);

        assertUsed("first");
    }

    @Test
    void aSteadyLeadOfNoAccountDoesNot() {
        compare(i -> 1.0002, i -> 1);

        assertUsed("first");
    }

    @Test
    void aBetterMeanOfWorseRecordsDoesNot() {
        compare(i -> 1.01, i -> i % 2 == 0 ? 1.03 : 0.97);

        assertUsed("first");
    }

    @Test
    void betterMonthsThatMakeAWorseYearDoNot() {
        compare(i -> month(i) % 2 == 0 ? 1.02 : 0.98, i -> 1.01);

        assertUsed("first");
    }

    @Test
    void threeWeeksCannotUnseatTheDefault() {
        ratio(mast(Masts.hours("2023-01-01", 21), AutoProfileTest::logarithmic, 20, 40, 80), List.of(OWN, LOG));

        assertUsed("own");
        assertThat(scores().rows()).hasSize(2);
        assertThat(findings.warnings()).anyMatch(text -> text.contains("four weeks"));
    }

    @Test
    void aLeadThatRestsOnATenthOfAKelvinDoesNotWin() {
        ratio(withThermometers(mast(YEAR, AutoProfileTest::logarithmic, 20, 40, 80)), List.of(OWN, OBUKHOV));

        assertThat(Masts.row(scores(), "obukhov").get(0)).isCloseTo(0, within(0.01));
        assertUsed("own");
        assertThat(findings.infos()).anyMatch(text -> text.contains("obukhov does not survive an offset"));
    }

    @Test
    void thermometersDoNotHinderAMethodThatIgnoresThem() {
        ratio(withThermometers(mast(YEAR, AutoProfileTest::logarithmic, 20, 40, 80)), List.of(OWN, OBUKHOV, LOG));

        assertUsed("log");
    }

    @Test
    void theStabilityIsDescribedEvenWithoutATest() {
        ratio(withThermometers(mast(YEAR, AutoProfileTest::logarithmic, 20, 40)), List.of(OWN));

        assertThat(Masts.row(Masts.table(findings, "Stability classes"), "Neutral")
                        .get(0))
                .isEqualTo(100);
    }

    /** The exponent is 0.1 in the first year and 0.3 in the second. */
    @Test
    void aFitToOneYearIsScoredOnTheNext() {
        TimeAxis time = Masts.hours("2021-07-01", 2 * 365);
        Series mast = new Series(
                time,
                DoubleStream.of(20, 40, 80)
                        .mapToObj(heightM -> Masts.cup(
                                heightM,
                                time,
                                i -> speedAt80Ms(i) * Math.pow(heightM / 80, i < YEAR.size() ? 0.1 : 0.3)))
                        .toList());
        Stranger stranger = new Stranger(i -> 1);
        ProfileModel.Setting setting = new ProfileModel.Setting(
                ZoneOffset.UTC, null, new Ground(0, null, null), null, Map.of("self", mast), false);
        Selection<ProfileModel<?>> mean = Examples.selection("mean", new PowerLaw(), Methods.powerLaw(By.NONE));

        new AutoProfile()
                .fit(
                        mast,
                        setting,
                        new AutoProfile.Options(
                                List.of(mean, stranger.named("stranger")), AutoProfile.TestOn.NEXT_YEAR),
                        findings);

        assertThat(Masts.row(scores(), "mean").get(0)).isCloseTo(100 * (Math.pow(2, -0.2) - 1), within(1e-9));
        assertThat(stranger.fittedTo.get(0).at(Quantity.SPEED, 40).count()).isEqualTo(YEAR.size());
        assertThat(stranger.settings.get(0).masts()).containsEntry("self", stranger.fittedTo.get(0));
        assertThat(findings.warnings()).singleElement().asString().contains("12.9 % too low");
    }

    @Test
    void withoutASecondYearTheSamePeriodIsScoredWithAWarning() {
        new AutoProfile()
                .fit(
                        mast(YEAR, AutoProfileTest::power, 20, 40, 80),
                        Examples.setting(),
                        new AutoProfile.Options(List.of(OWN), AutoProfile.TestOn.NEXT_YEAR),
                        findings);

        assertThat(scores().rows()).hasSize(1);
        assertThat(findings.warnings()).singleElement().asString().contains("second year");
    }

    @ParameterizedTest
    @CsvSource({"40, 80, 80.5", "40, 78, 80", "60, 65, 80"})
    void withTooFewHeightsThereIsNoTestAndItSaysSo(double lowM, double middleM, double topM) {
        assertThat(ratio(mast(YEAR, AutoProfileTest::power, lowM, middleM, topM), List.of(OWN, LOG)))
                .isCloseTo(power(120), within(1e-9));
        assertUsed("own");
        assertThat(findings.infos()).anyMatch(text -> text.contains("too few heights"));
        assertThat(findings.tables()).noneMatch(table -> table.title().startsWith("Errors"));
    }

    @Test
    void aCupAt40MetresReachesAHubAt80WithAWarningOfTheAssumedShear() {
        Column speedsMs = Methods.speedsMs(
                new AutoProfile(), among(List.of(OWN, LOG)), Masts.mast(Masts.cup(40, 6)), 80, findings);

        assertThat(speedsMs.get(0)).isCloseTo(6 * Math.pow(2, 1.0 / 7), within(1e-12));
        assertThat(findings.warnings()).anyMatch(text -> text.contains("1/7 is assumed"));
    }

    @Test
    void theWarningsOfTheDefaultOutliveItsDefeat() {
        ratio(
                mast(YEAR, heightM -> heightM < 30 ? 0.45 : Math.pow(heightM / 80, 1.0 / 7), 20, 40, 80),
                List.of(OWN, SEVENTH));

        assertUsed("seventh");
        assertThat(findings.warnings()).singleElement().asString().contains("implausible");
    }

    @Test
    void candidatesThatNeedTheHiddenHeightOrDoNotReachItAreNotScored() {
        Selection<ProfileModel<?>> top = Examples.selection(
                "top",
                new PowerLaw(),
                new PowerLaw.Options(null, null, List.of(40.0, 80.0), By.NONE, null, null, null));

        ratio(
                mast(YEAR, AutoProfileTest::power, 20, 40, 80),
                List.of(top, Examples.selection("none", new NoProfile(), new NoOptions()), OBUKHOV, OWN));

        assertUsed("own");
        assertThat(scores().rows()).extracting(Table.Row::label).containsExactly("own");
        assertThat(findings.warnings()).singleElement().asString().startsWith("top cannot be tested");
    }

    @Test
    void aReadyClimateGoesToTheFirstCandidateThatTakesIt() {
        WindClimate carried = new AutoProfile()
                .carry(Masts.climate(10, 5, 2), 80, Examples.setting(), among(List.of(OBUKHOV, OWN, LOG)), findings);

        assertThat(Masts.weibull(carried).scaleMs()).isCloseTo(6.7295, within(5e-5));
        assertUsed("own");
        assertThat(findings.warnings())
                .anyMatch(text -> text.contains("1/7 is assumed"))
                .anyMatch(text -> text.startsWith("obukhov is passed over"));
    }

    @Test
    void aClimateAtTheTargetHeightComesBackInSilence() {
        WindClimate climate = Masts.climate(10, 5, 2);

        assertThat(new AutoProfile().carry(climate, 10, Examples.setting(), among(List.of(OWN)), findings))
                .isSameAs(climate);
        assertThat(List.of(findings.infos(), findings.warnings(), findings.assumptions()))
                .allMatch(List::isEmpty);
    }

    @Test
    void aListWithNothingToUseIsRefused() {
        assertThatThrownBy(() -> among(List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("empty");
        assertThatThrownBy(() -> ratio(mast(YEAR, AutoProfileTest::power, 20, 40, 80), List.of(OBUKHOV)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("temperatures at two heights");
    }

    @Test
    void heightsThatWereNeverMeasuredTogetherStillGiveTheirShear() {
        Series mast = new Series(
                YEAR,
                DoubleStream.of(40, 50, 80, 100)
                        .mapToObj(heightM -> Masts.cup(
                                heightM,
                                YEAR,
                                i -> (i < YEAR.size() / 2) == (heightM % 40 == 0)
                                        ? speedAt80Ms(i) * power(heightM)
                                        : Double.NaN))
                        .toList());

        assertThat(ratio(mast, List.of(OWN))).isCloseTo(power(120), within(1e-9));
    }

    @Test
    void aShortSpellOfOtherHeightsGoesBeforeTheFlowModel() {
        Series mast = new Series(
                YEAR,
                DoubleStream.of(40, 80)
                        .mapToObj(heightM -> Masts.cup(
                                heightM,
                                YEAR,
                                i -> heightM == 80 || i < 2000 ? speedAt80Ms(i) * power(heightM) : Double.NaN))
                        .toList());
        ProfileModel.Setting onMappedGround =
                new ProfileModel.Setting(ZoneOffset.UTC, null, new Ground(0, 0.03, 50.0), null, Map.of(), true);

        assertThat(new AutoProfile()
                        .fit(mast, onMappedGround, among(List.of(OWN)), findings)
                        .at(mast, 120, findings)
                        .speedMs()
                        .get(5000))
                .isCloseTo(speedAt80Ms(5000) * power(120), within(1e-9));
    }
}
