package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.wake.WakeModel;

/**
 * The checks of a {@link WakeModel}. The rotor has 90 m on a hub of 80 m. If the model needs them, the turbulence intensity is
 * 0.1 and the roughness 0.03 m.
 *
 * @param <O> the record of its options
 */
public abstract class WakeModelConformance<O extends Record> extends ConfigurableConformance<O, WakeModel<O>> {
    private static final double DIAMETER_M = Examples.TURBINE.rotorDiameterM();
    private static final Column SPEEDS_MS = Column.of(0, 4, 8, 12, 25);
    private static final Column CTS = Column.of(0, 1, 0.8, 0.5, 0.05);

    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected WakeModelConformance(WakeModel<O> model, String options) {
        super(model, options);
    }

    /** The speed that is lost at a point behind a rotor in the free wind, to hold against a paper. {@code downwindM} is above 0. */
    protected final double deficitMs(double downwindM, double offAxisM, double speedMs, double ct) {
        return cast(downwindM, offAxisM, Column.of(speedMs), Column.of(ct))
                .deficitsMs()
                .get(0);
    }

    @Override
    final Work work() {
        WakeModel.Deficit deficit = method().configure(options(), Findings.NONE);
        Set<WakeModel.Need> needs = method().needs(options());
        return findings -> IntStream.rangeClosed(1, 200)
                .mapToObj(step -> {
                    LoneCast cast = new LoneCast(needs, 20 * step, step, SPEEDS_MS, CTS);
                    deficit.cast(cast);
                    return cast.deficitsMs();
                })
                .toList();
    }

    @Test
    void takesNoMoreWindThanThereIs() {
        for (double diameters : List.of(1.0, 3.0, 10.0, 100.0)) {
            Column deficitsMs = cast(diameters * DIAMETER_M, 0, SPEEDS_MS, CTS).deficitsMs();
            for (int c = 0; c < SPEEDS_MS.size(); c++) {
                assertWithin(
                        0,
                        SPEEDS_MS.get(c) + 1e-9,
                        deficitsMs.get(c),
                        "The deficit at " + diameters + " diameters with Ct " + CTS.get(c));
            }
        }
    }

    @Test
    void castsNoWakeWithoutThrust() {
        assertEquals(0, deficitMs(5 * DIAMETER_M, 0, 8, 0), 1e-9, "The deficit behind a rotor that stands still");
    }

    @Test
    void castsAWakeThatFades() {
        double nearMs = deficitMs(5 * DIAMETER_M, 0, 8, 0.8);
        assertWithin(0.1, 8, nearMs, "The deficit at 5 diameters in 8 m/s");
        assertWithin(0, 0.9 * nearMs, deficitMs(30 * DIAMETER_M, 0, 8, 0.8), "The deficit at 30 diameters");
        assertEquals(
                0, deficitMs(5 * DIAMETER_M, 10 * DIAMETER_M, 8, 0.8), 0.01 * nearMs, "The deficit 10 diameters aside");
    }

    @Test
    void keepsTheCasesApart() {
        Column together = cast(5 * DIAMETER_M, 20, SPEEDS_MS, CTS).deficitsMs();
        for (int c = 0; c < SPEEDS_MS.size(); c++) {
            assertEquals(
                    deficitMs(5 * DIAMETER_M, 20, SPEEDS_MS.get(c), CTS.get(c)),
                    together.get(c),
                    1e-6,
                    "A case's deficit among others");
        }
    }

    @Test
    void leavesTheSolversArraysAlone() {
        assertTrue(cast(5 * DIAMETER_M, 0, SPEEDS_MS, CTS).isUntouched(), "A model may write to strengthMs alone");
    }

    private LoneCast cast(double downwindM, double offAxisM, Column speedsMs, Column cts) {
        O options = options();
        LoneCast cast = new LoneCast(method().needs(options), downwindM, offAxisM, speedsMs, cts);
        method().configure(options, Findings.NONE).cast(cast);
        return cast;
    }
}
