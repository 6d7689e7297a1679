package org.windlass.plugins.wakes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.windlass.api.stage.Superposition;
import org.windlass.api.stage.WakeModel;
import org.windlass.plugins.wakes.FakeCast.Target;
import org.windlass.testkit.RecordedFindings;

class Park2Test {
    private static WakeModel.Wake wake(double decay) {
        return new Park2().configure(new Park2.Options(decay), new RecordedFindings());
    }

    private static double deficit(double decay, double diameterM, double speedMs, double ct, Target target) {
        return new FakeCast(diameterM, new double[] {speedMs}, new double[] {ct}, target).deficitsOf(wake(decay))[0][0];
    }

    @Test
    void threeTurbinesInLineStartEachWakeFromTheirOwnSpeed() {
        double[][] first = new FakeCast(
                        90, new double[] {10}, new double[] {0.8}, new Target(450, 0, 90), new Target(900, 0, 90))
                .deficitsOf(wake(0.09));
        double secondMs = 10 - first[0][0];
        Superposition sum = wake(0.09).superposition();
        double[] total = {0};
        sum.add(total, 1, first[1], 1);
        sum.add(total, 1, new double[] {deficit(0.09, 90, secondMs, 0.8, new Target(450, 0, 90))}, 1);
        assertThat(secondMs).isCloseTo(8.4687, within(5e-5));
        assertThat(10 - sum.deficitMs(total[0])).isCloseTo(7.9981, within(5e-5));
    }

    @Test
    void aRotorPartlyInTheWakeLosesItsShare() {
        assertThat(10 - deficit(0.09, 90, 10, 0.8, new Target(450, 80, 90))).isCloseTo(9.204, within(5e-4));
    }

    /** Source: a separate implementation. Rotors of 60 and 150 m stand 300 m apart, with hubs at 90 and 100 m. */
    @Test
    void aWakeMayBeNarrowerThanTheRotorThatItMeets() {
        double off = Math.toRadians(10);
        Target askew = new Target(300 * Math.cos(off), Math.hypot(300 * Math.sin(off), 10), 150);
        assertThat(8 - deficit(0.06, 60, 8, 0.79, new Target(300, 10, 150))).isCloseTo(7.306569689, within(1e-9));
        assertThat(8 - deficit(0.06, 60, 8, 0.79, askew)).isCloseTo(7.500477195, within(1e-9));
        assertThat(8 - deficit(0.06, 150, 8, 0.771, new Target(300, 10, 60))).isCloseTo(5.286885768, within(1e-9));
    }

    @Test
    void calmStoppedAndFullyLoadedRotorsGiveFiniteDeficits() {
        double[] deficitMs = new FakeCast(
                        90, new double[] {0, 3, 26, 3}, new double[] {0, 0.75, 0, 1}, new Target(500, 0, 90))
                .deficitsOf(wake(0.09))[0];
        // The wake has doubled its width, so a quarter of the first deficit is left.
        assertThat(deficitMs).containsExactly(new double[] {0, 1.5 / 4, 0, 3.0 / 4}, within(1e-12));
    }

    @Test
    void theConeEndsWhereTheWakeEnds() {
        WakeModel.Cone cone = wake(0.06).cone(90);
        double reachM = cone.radiusM() + cone.growth() * 700 + 60;
        assertThat(deficit(0.06, 90, 10, 0.8, new Target(700, reachM - 0.01, 120)))
                .isPositive();
        assertThat(deficit(0.06, 90, 10, 0.8, new Target(700, reachM + 0.01, 120)))
                .isZero();
    }
}
