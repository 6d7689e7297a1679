package org.windlass.plugins.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.Evidence.AtPoint;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.api.stage.UncertaintyModel.Term;
import org.windlass.testkit.RecordedFindings;

class ExtrapolationTermsTest {
    private static final double COMPLEX = 20;

    private final RecordedFindings findings = new RecordedFindings();

    private Term assess(UncertaintyModel<?> model, AtPoint... points) {
        return Cases.byDefault(model, new Evidence(List.of(points), 2.0, List.of()), findings)
                .orElseThrow();
    }

    private static AtPoint tested(double error) {
        return new AtPoint(
                new Evidence.Way(0, 0, 0, 160, 80),
                false,
                Cases.TWENTY_YEARS,
                new ProfileModel.HeightTest(40, 80, error),
                null);
    }

    @Test
    void verticalGrowsWithTheGapUpOrDown() {
        Cases.assertPercent(
                assess(
                        new VerticalTerm(),
                        Cases.point(500, 0, COMPLEX),
                        Cases.point(500, 35, COMPLEX),
                        Cases.point(500, -20, COMPLEX)),
                1e-12,
                0,
                3.5,
                2);
    }

    @Test
    void theRulesFollowTheTerrain() {
        AtPoint[] points = {Cases.point(1000, 10, 0), Cases.point(1000, 10, 5), Cases.point(1000, 10, 10)};

        Cases.assertPercent(assess(new VerticalTerm(), points), 1e-12, 0.4, 0.7, 1);
        Cases.assertPercent(assess(new HorizontalTerm(), points), 1e-12, 0.5, 1, 1.5);
        assertThat(assess(new VerticalTerm(), points).label().basis()).isEqualTo(UncertaintyModel.Basis.RULE);
    }

    @Test
    void inComplexTerrainTheRiseOfTheGroundAddsToTheGap() {
        Cases.assertPercent(
                assess(
                        new VerticalTerm(),
                        new AtPoint(
                                new Evidence.Way(900, -30, COMPLEX, 100, 20), false, Cases.TWENTY_YEARS, null, null),
                        new AtPoint(
                                new Evidence.Way(900, 700, COMPLEX, 100, 0), false, Cases.TWENTY_YEARS, null, null)),
                1e-12,
                5,
                10);
    }

    /** The hub is as many doublings above the top as that is above the cup below it. */
    @Test
    void theHiddenHeightCountsWhereItIsAboveItsFloor() {
        Term term = assess(new VerticalTerm(), tested(-0.04), tested(0.001));

        Cases.assertPercent(term, 1e-12, 4, 3.2 / Math.sqrt(2));
        assertThat(term.label().basis()).isEqualTo(UncertaintyModel.Basis.MEASURED);
    }

    @Test
    void aStatedRateReplacesTheTest() {
        Cases.assertPercent(
                new VerticalTerm()
                        .assess(
                                new Evidence(List.of(tested(0.04)), 2.0, List.of()),
                                new VerticalTerm.Options(0.1),
                                findings)
                        .orElseThrow(),
                1e-12,
                0.8);
    }

    @Test
    void mastsThatPredictEachOtherSetTheHorizontalTerm() {
        Term term = Cases.byDefault(
                        new HorizontalTerm(),
                        new Evidence(
                                List.of(Cases.point(2000, 0, 0), Cases.point(500, 0, 0), Cases.point(8000, 0, COMPLEX)),
                                2.0,
                                List.of(
                                        new Evidence.CrossPrediction("A", "B", 2000, 0.03),
                                        new Evidence.CrossPrediction("B", "A", 2000, -0.03))),
                        findings)
                .orElseThrow();

        Cases.assertPercent(term, 1e-12, 3, 1.5, 12 / Math.sqrt(2));
        assertThat(term.label().basis()).isEqualTo(UncertaintyModel.Basis.MEASURED);
    }

    @Test
    void horizontalGrowsWithTheDistance() {
        Cases.assertPercent(
                assess(
                        new HorizontalTerm(),
                        Cases.point(0, 30, COMPLEX),
                        Cases.point(2000, 30, COMPLEX),
                        Cases.point(10_000, 30, COMPLEX)),
                1e-12,
                0,
                3,
                15);
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void horizontalStopsAtTenKilometresAndWarnsOnce() {
        Cases.assertPercent(
                assess(
                        new HorizontalTerm(),
                        Cases.point(1000, 0, COMPLEX),
                        Cases.point(11_000, 0, COMPLEX),
                        Cases.point(260_000, 0, COMPLEX)),
                1e-12,
                1.5,
                15,
                15);
        assertThat(findings.warnings())
                .singleElement()
                .asString()
                .contains("260.0 km", "may not stand for the site", "coordinates");
    }

    @Test
    void anAtlasIsUncertainOnlyAtThePointsThatRestOnIt() {
        AtPoint measured = Cases.point(0, 0, 0);

        Cases.assertPercent(
                assess(new AtlasTerm(), measured, new AtPoint(measured.way(), true, Cases.TWENTY_YEARS, null, null)),
                1e-12,
                0,
                10);
        assertThat(Cases.byDefault(new AtlasTerm(), new Evidence(List.of(measured), null, List.of()), Findings.NONE))
                .isEmpty();
    }

    /** A quarter of a loss of 20 is 5, of the 80 that are left. */
    @Test
    void theErrorsOfLossesAreSharesOfWhatTheyLeave() {
        AtPoint turbine = new AtPoint(
                Cases.point(0, 0, 0).way(),
                false,
                Cases.TWENTY_YEARS,
                null,
                new Evidence.Losses(0.2, Column.of(3 / 103.0, 4 / 104.0)));

        Cases.assertPercent(assess(new WakeTerm(), turbine), 1e-12, 6.25);
        Cases.assertPercent(assess(new LossTerm(), turbine), 1e-12, 1.5);
        assertThat(Cases.byDefault(new PowerCurveTerm(), Cases.atMasts(null, Cases.TWENTY_YEARS), findings))
                .isEmpty();
    }

    /** An error of 4 % over a doubling of the height is as large over a halving. */
    @Test
    void aTestedErrorScalesWithTheRatioOfTheHeightsDownwardsToo() {
        Evidence.AtPoint below = new Evidence.AtPoint(
                new Evidence.Way(0, 0, 0, 40, -40),
                false,
                Cases.TWENTY_YEARS,
                new ProfileModel.HeightTest(80, 160, 0.04),
                null);
        Cases.assertPercent(assess(new VerticalTerm(), below), 1e-12, 4);
    }
}
