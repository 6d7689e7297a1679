package org.windlass.plugins.mcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.WindSeries;
import org.windlass.testkit.RecordedFindings;

/** What both methods share. On an exact line they must agree. */
class SectorRelationTest {
    private static final double GAP = Double.NaN;

    private final RecordedFindings findings = new RecordedFindings();

    private McpMethod.Relation fit(Line.Kind kind, Campaign campaign) {
        return campaign.fit(kind == Line.Kind.VARIANCE_RATIO ? new VarianceRatio() : new Regression(), 12, findings);
    }

    private WindSeries predict(McpMethod.Relation relation, double speedMs, double... directionsDeg) {
        return relation.predict(
                Campaign.wind(10, Column.constant(directionsDeg.length, speedMs), Column.of(directionsDeg)), findings);
    }

    private static void assertValues(Column actual, double... expected) {
        assertThat(actual.map(value -> Math.rint(value * 1e6) / 1e6)).isEqualTo(Column.of(expected));
    }

    /** Every sector but that of 30°, beside which the site is twice as fast as the reference. */
    private static Campaign allBut30() {
        Campaign campaign = new Campaign();
        IntStream.range(0, 12)
                .filter(s -> s != 1)
                .forEach(s -> campaign.line(50, s == 0 || s == 2 ? 2 : 1, 0, 30 * s, 30 * s));
        return campaign;
    }

    @ParameterizedTest
    @EnumSource(Line.Kind.class)
    void eachSectorHasItsOwnLineAndVeer(Line.Kind kind) {
        McpMethod.Relation relation =
                fit(kind, new Campaign().line(50, 1.1, 0.5, 350, 10).line(50, 0.8, 0, 180, 170));
        WindSeries wind = predict(relation, 20, 345, 360, 14.9, 180);
        assertValues(wind.speedMs(), 22.5, 22.5, 22.5, 16);
        assertValues(wind.directionDeg(), 5, 20, 34.9, 170);
        assertThat(wind.heightM()).isEqualTo(80);
        assertThat(findings.tables()).hasSize(1);
        assertThat(findings.tables().get(0).rows()).hasSize(12);
        assertValues(findings.tables().get(0).rows().get(0).values(), 50, 50, 1.1, 0.5, 1, 0, 20);
    }

    @Test
    void veerIsACircularMeanOfWindsAbove3() {
        Campaign campaign = new Campaign()
                .add(5, 5, 350, 10)
                .add(6, 6, 355, 5)
                .add(2, 4, 0, 90)
                .add(4, 2, 0, 90);
        assertValues(predict(fit(Line.Kind.VARIANCE_RATIO, campaign), 5, 350).directionDeg(), 5);
    }

    @ParameterizedTest
    @EnumSource(Line.Kind.class)
    void aSectorWithoutDataBorrowsItsNeighbours(Line.Kind kind) {
        WindSeries wind = predict(fit(kind, allBut30()), 7, 15, 44);
        assertValues(wind.speedMs(), 14, 14);
        assertValues(wind.directionDeg(), 15, 44);
        assertThat(findings.infos())
                .anyMatch(text -> text.matches(".*sector 30° there are fewer than 50.*neighbouring sectors.*"))
                .anyMatch(text -> text.contains("veer: 30° from its neighbours"));
        assertThat(findings.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"49, 149", "50, 50"})
    void fiftyPairsCarryAFit(int pairs, int inFit) {
        fit(Line.Kind.VARIANCE_RATIO, allBut30().line(pairs, 1, 0, 30, 30));
        assertThat(findings.tables().get(0).rows().get(1).values().get(1)).isEqualTo(inFit);
    }

    @Test
    void withoutNeighboursTheAllSectorFitServes() {
        Campaign campaign = new Campaign().line(50, 1, 0, 0, 10).line(50, 1, 2, 30, 60);
        WindSeries wind = predict(fit(Line.Kind.LEAST_SQUARES, campaign), 8, 180);
        assertValues(
                findings.tables().get(0).rows().get(6).values().map(value -> Math.rint(value * 100) / 100),
                0,
                100,
                1,
                1,
                0.94,
                1.01,
                20);
        assertThat(Math.abs(wind.speedMs().get(0) - 9)).isCloseTo(1, within(1e-9));
        assertThat(findings.warnings()).singleElement().asString().contains("180°", "all-sector fit");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0})
    void aSectorThatDoesNotRiseFallsBack(double slope) {
        fit(Line.Kind.LEAST_SQUARES, allBut30().line(50, slope, 12, 30, 30));
        assertThat(findings.tables().get(0).rows().get(1).values().get(2)).isCloseTo((4 + slope) / 3, within(1e-9));
        assertThat(findings.infos()).anyMatch(text -> text.contains("30° the site's speed does not rise"));
    }

    @Test
    void twoSectorsDoNotCountTheirOneNeighbourTwice() {
        new Campaign().line(10, 1, 0, 0, 0).line(60, 1, 0, 180, 180).fit(new VarianceRatio(), 2, findings);
        assertThat(findings.tables().get(0).rows().get(0).values().get(1)).isEqualTo(70);
    }

    @ParameterizedTest
    @EnumSource(Line.Kind.class)
    void negativePredictionsBecomeZeroAndGapsStayGaps(Line.Kind kind) {
        WindSeries wind = fit(
                        kind,
                        new Campaign().line(50, 1, -2, 0, 0).add(GAP, 30, 0, 0).add(30, GAP, 0, 0))
                .predict(Campaign.wind(10, Column.of(1, GAP, 5), Column.of(0, 0, 0)), findings);
        assertValues(wind.speedMs(), 0, GAP, 3);
        assertThat(findings.infos())
                .anyMatch(text -> text.contains("in 1 of 2 records, which raises the mean by 0.500 m/s"));
    }

    @ParameterizedTest
    @EnumSource(Line.Kind.class)
    void recordsWithoutADirectionHaveTheirOwnFit(Line.Kind kind) {
        WindSeries wind = predict(fit(kind, new Campaign().line(50, 2, 0, 0, 0).line(50, 0.5, 0, GAP, 0)), 8, 0, GAP);
        assertValues(wind.speedMs(), 16, 4);
        assertValues(wind.directionDeg(), 0, GAP);
        assertThat(findings.infos()).anyMatch(text -> text.contains("such records alone"));
    }

    @Test
    void tooFewRecordsWithoutADirectionUseTheAllSectorFit() {
        assertValues(
                predict(fit(Line.Kind.VARIANCE_RATIO, new Campaign().line(50, 2, 0, 0, 0)), 8, 0, GAP)
                        .speedMs(),
                16,
                16);
        assertThat(findings.infos())
                .anyMatch(text -> text.contains("1 record. There the speed comes from the all-sector fit"));
    }

    @Test
    void withoutAVaneTheReferencesDirectionStands() {
        assertValues(
                predict(fit(Line.Kind.VARIANCE_RATIO, new Campaign().line(50, 1, 0, 90, GAP)), 8, 95)
                        .directionDeg(),
                95);
        assertThat(findings.warnings()).anyMatch(text -> text.contains("The site has no direction"));
    }

    @Test
    void aReferenceWithoutDirectionsKeepsTheSitesRose() {
        Campaign campaign = new Campaign().line(150, 2, 0, GAP, 270).line(50, 2, 0, GAP, 90);
        WindSeries wind = fit(Line.Kind.VARIANCE_RATIO, campaign).predict(campaign.reference(), findings);
        assertThat(wind.directionDeg()
                        .present()
                        .boxed()
                        .collect(Collectors.groupingBy(deg -> deg, Collectors.counting())))
                .isEqualTo(Map.of(270.0, 150L, 90.0, 50L));
        assertThat(wind.speedMs().mean()).isCloseTo(17, within(1e-9));
        assertThat(findings.warnings()).hasSize(2).allMatch(text -> text.startsWith("The reference has no direction"));
    }

    @Test
    void withNoDirectionAtAllTheSpeedIsStillPredicted() {
        WindSeries wind = predict(fit(Line.Kind.LEAST_SQUARES, new Campaign().line(50, 2, 0, GAP, GAP)), 8, GAP);
        assertValues(wind.speedMs(), 16);
        assertValues(wind.directionDeg(), GAP);
        assertThat(findings.warnings()).anyMatch(text -> text.startsWith("Neither"));
    }

    @ParameterizedTest
    @EnumSource(Line.Kind.class)
    void noPossibleFitIsAFaultOfTheInput(Line.Kind kind) {
        Campaign steadyReference =
                new Campaign().add(5.1, 4, 0, 0).add(5.1, 6, 0, 0).add(5.1, 7, 0, 0);
        for (Campaign campaign : List.of(
                new Campaign().line(60, -1, 20, 0, 0), new Campaign().line(60, 0, 5.1, 0, 0), steadyReference)) {
            assertThatThrownBy(() -> fit(kind, campaign))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("does not rise");
        }
        assertThatThrownBy(() -> fit(kind, new Campaign().line(2, 1, 0, 0, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("2 concurrent records");
    }
}
