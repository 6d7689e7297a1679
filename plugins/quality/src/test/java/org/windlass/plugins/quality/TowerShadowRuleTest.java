package org.windlass.plugins.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.Column;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Directions;
import org.windlass.testkit.Examples;
import org.windlass.testkit.RecordedFindings;

class TowerShadowRuleTest {
    private static final int SIZE = 3600;
    private static final Column WIND_DEG = Column.generate(SIZE, i -> i % 360);
    private static final Channel VANE = Made.vane("vane", 78, WIND_DEG);

    private final RecordedFindings findings = new RecordedFindings();

    private List<QualityRule.Flags> check(boolean withoutPartner, Channel... channels) {
        return new TowerShadowRule()
                .check(Examples.series(channels), new TowerShadowRule.Options(30, withoutPartner), findings);
    }

    /** A cup that loses up to this share in a wedge about a direction. */
    private static Channel shadowed(String name, double centreDeg, double depth) {
        Column free = Made.breeze(SIZE);
        return Made.cup(
                name,
                80,
                Column.generate(
                        SIZE,
                        i -> free.get(i)
                                * (1 - depth * Math.max(0, 1 - Math.abs(Directions.wrap(i - centreDeg)) / 25))));
    }

    private static Channel onBoom(String name, double heightM, double boomDeg) {
        return Made.onBoom(Made.cup(name, heightM, Made.breeze(SIZE)), boomDeg);
    }

    private static int[] from(int firstDeg, int lastDeg) {
        return IntStream.range(0, SIZE)
                .filter(i -> Math.floorMod(i - firstDeg, 360) <= Math.floorMod(lastDeg - firstDeg, 360))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {80, 78.5})
    void aBoomToTheSouthIsShadowedFrom330To30(double partnerM) {
        List<QualityRule.Flags> flags = check(false, onBoom("south", 80, 180), onBoom("north", partnerM, 360), VANE);
        assertThat(Made.flagged(flags, "south")).isEqualTo(from(330, 30));
        assertThat(Made.flagged(flags, "north")).isEqualTo(from(150, 210));
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void aHeightKeepsItsOnlyCupUnlessAsked() {
        Channel[] mast = {onBoom("south", 80, 180), onBoom("north", 60, 0), VANE};
        assertThat(Made.flagged(check(false, mast), "south")).isEmpty();
        assertThat(findings.warnings())
                .hasSize(2)
                .allMatch(warning -> warning.contains("610 records") && warning.contains("without_partner"));
        assertThat(Made.flagged(check(true, mast), "south")).isEqualTo(from(330, 30));
    }

    @Test
    void aPartnerThatIsShadowedOrMissingTakesNoPlace() {
        assertThat(Made.flagged(check(false, onBoom("a", 80, 180), onBoom("b", 80, 180), VANE), "a"))
                .isEmpty();
        assertThat(Made.flagged(check(false, onBoom("a", 80, 180), onBoom("b", 80, 200), VANE), "a"))
                .isEqualTo(from(330, 349));
        Channel late = Made.cup("b", 80, Made.with(Made.breeze(SIZE), 0, SIZE - 10, i -> Made.GAP));
        assertThat(Made.flagged(check(false, onBoom("a", 80, 180), late, VANE), "a"))
                .isEqualTo(Made.range(SIZE - 10, SIZE));
    }

    @Test
    void aRecordWithoutADirectionIsKept() {
        Channel vane = Made.vane("vane", 78, Made.with(WIND_DEG, 10, SIZE, i -> Made.GAP));
        assertThat(Made.flagged(check(false, onBoom("a", 80, 180), onBoom("b", 80, 0), vane), "a"))
                .isEqualTo(Made.range(0, 10));
        assertThat(findings.infos()).anyMatch(info -> info.contains("3590 records without a direction"));
    }

    @Test
    void unknownBoomsShowAsTheExtremesOfTheRatio() {
        List<QualityRule.Flags> flags = check(false, shadowed("a", 355, 0.2), shadowed("b", 120, 0.15), VANE);
        assertThat(Made.flagged(flags, "a")).contains(from(327, 23)).doesNotContain(from(27, 323));
        assertThat(Made.flagged(flags, "b")).contains(from(92, 148)).doesNotContain(from(152, 88));
        assertThat(findings.assumptions()).hasSize(2);
    }

    @Test
    void aFaintOrBroadDipIsNoEvidence() {
        Channel free = shadowed("b", 0, 0);
        assertThat(check(false, shadowed("a", 100, 0.03), free, VANE)).isEmpty();
        Column broad = Column.generate(SIZE, i -> free.values().get(i) * (1 + 0.1 * Math.cos(Math.toRadians(i))));
        assertThat(check(false, Made.cup("a", 80, broad), free, VANE)).isEmpty();
        assertThat(findings.infos()).singleElement().asString().contains("not run");
    }

    @Test
    void aBoomThatTheDataContradictGetsAWarning() {
        check(false, Made.onBoom(shadowed("a", 90, 0.2), 90), Made.onBoom(shadowed("b", 270, 0), 270), VANE);
        assertThat(findings.warnings()).singleElement().asString().contains("a reads low", "Check boom_deg");
    }

    @Test
    void dailyMeansAndSeriesWithoutAVaneAreLeftAlone() {
        assertThat(new TowerShadowRule()
                        .check(
                                Made.every(86_400, onBoom("a", 80, 0), VANE),
                                new TowerShadowRule.Options(30, true),
                                findings))
                .isEmpty();
        assertThat(check(true, onBoom("a", 80, 0))).isEmpty();
        assertThat(findings.infos()).hasSize(2).allMatch(info -> info.contains("not run"));
    }
}
