package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.TurbineType;
import org.windlass.api.stage.DensityCorrection;

/**
 * The checks of a {@link DensityCorrection}. The turbine is {@link Examples#TURBINE}, with two more tables for 1.1 and 1.3 kg/m³.
 *
 * @param <O> the record of its options
 */
public abstract class DensityCorrectionConformance<O extends Record>
        extends ConfigurableConformance<O, DensityCorrection<O>> {
    private static final PowerCurve STANDARD = Examples.TURBINE.curve();
    private static final TurbineType TYPE =
            new TurbineType("T", Examples.TURBINE.rotorDiameterM(), List.of(table(1.1), STANDARD, table(1.3)));

    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected DensityCorrectionConformance(DensityCorrection<O> correction, String options) {
        super(correction, options);
    }

    @Override
    final Work work() {
        O options = options();
        return findings -> method().correct(TYPE, 1.18, options, findings);
    }

    @Test
    void leavesATableAsItIsInItsOwnAir() {
        PowerCurve curve = in(STANDARD.airDensityKgM3());
        for (int speedMs = 0; speedMs <= 30; speedMs++) {
            assertEquals(STANDARD.powerKw(speedMs), curve.powerKw(speedMs), 1e-3, "The power at " + speedMs + " m/s");
            assertEquals(STANDARD.ct(speedMs), curve.ct(speedMs), 1e-6, "The thrust at " + speedMs + " m/s");
        }
    }

    @Test
    void givesNoMorePowerInThinnerAir() {
        assertWithin(
                0.9,
                1,
                in(1.18).powerKw(8) / STANDARD.powerKw(8),
                "The share of the power at 8 m/s that is left in air 4 % thinner");
    }

    @Test
    void keepsTheCutOut() {
        assertEquals(STANDARD.cutOutMs(), in(1.18).cutOutMs(), 1e-6, "The cut-out speed in thinner air");
    }

    private PowerCurve in(double densityKgM3) {
        return method().correct(TYPE, densityKgM3, options(), Findings.NONE);
    }

    private static PowerCurve table(double densityKgM3) {
        double ratio = densityKgM3 / STANDARD.airDensityKgM3();
        return new PowerCurve(
                STANDARD.rows().stream()
                        .map(row -> new PowerCurve.Row(
                                row.speedMs(),
                                row.powerKw() < STANDARD.ratedKw() ? ratio * row.powerKw() : row.powerKw(),
                                row.ct()))
                        .toList(),
                densityKgM3);
    }
}
