package org.windlass.core.read;

import java.util.Optional;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.TurbineType;

/** Holds a power curve against its rotor, to catch a wrong unit or a wrong diameter. */
final class CurveCheck {
    private static final double BETZ_LIMIT = 16.0 / 27;
    private static final double LEAST_USUAL_PEAK_CP = 0.25;
    private static final double LEAST_USUAL_CUT_OUT_MS = 18;
    private static final double LEAST_W_M2 = 5;
    private static final double MOST_W_M2 = 10_000;

    /** As a share of the rated power. */
    private static final double DEEPEST_USUAL_DIP = 0.03;

    private CurveCheck() {}

    private static Optional<PowerCurve.Row> firstDip(PowerCurve curve) {
        double depthKw = DEEPEST_USUAL_DIP * curve.ratedKw();
        double peakKw = 0;
        PowerCurve.Row trough = null;
        for (PowerCurve.Row row : curve.rows()) {
            if (trough != null && row.powerKw() > trough.powerKw() + depthKw) {
                return Optional.of(trough);
            }
            peakKw = Math.max(peakKw, row.powerKw());
            if (row.powerKw() < (trough == null ? peakKw - depthKw : trough.powerKw())) {
                trough = row;
            }
        }
        return Optional.empty();
    }

    static void check(TurbineType type, Location declaredAt, Findings findings) {
        PowerCurve curve = type.curve();
        double areaM2 = Math.PI / 4 * type.rotorDiameterM() * type.rotorDiameterM();
        double ratedWM2 = 1000 * curve.ratedKw() / areaM2;
        if (ratedWM2 < LEAST_W_M2 || ratedWM2 > MOST_W_M2) {
            throw new InputException(
                    declaredAt,
                    "No turbine makes " + Words.plain(curve.ratedKw()) + " kW with a rotor of "
                            + Words.plain(type.rotorDiameterM()) + " m.",
                    "Check rotor_diameter_m, and state the unit in the power column's name: power_w, power_kw or power_mw.");
        }
        double peakCp = curve.rows().stream()
                .filter(row -> row.speedMs() > 0)
                .mapToDouble(
                        row -> 2000 * row.powerKw() / (curve.airDensityKgM3() * areaM2 * Math.pow(row.speedMs(), 3)))
                .max()
                .orElseThrow();
        if (peakCp > BETZ_LIMIT || peakCp < LEAST_USUAL_PEAK_CP) {
            findings.warning(
                    "The curve's greatest power coefficient is " + Words.fixed(peakCp, 2)
                            + ", where real turbines reach 0.4 to 0.5. Check rotor_diameter_m and the curve's units, or energy and wakes will be wrong.");
        }
        firstDip(curve)
                .ifPresent(row -> findings.warning("The curve dips to " + Words.plain(row.powerKw()) + " kW at "
                        + Words.plain(row.speedMs())
                        + " m/s, with more power on both sides. If that value is mistyped, the energy is too low."));
        if (curve.cutOutMs() < LEAST_USUAL_CUT_OUT_MS) {
            findings.warning(
                    "The curve ends at " + Words.plain(curve.cutOutMs())
                            + " m/s, so the turbine makes nothing in stronger wind. If it runs on, extend the table to its cut-out speed, or the energy is too low.");
        }
        if (curve.rows().stream().allMatch(row -> row.ct() == 0)) {
            findings.warning("Every thrust coefficient is 0, so the turbine casts no wake and the energy is too high.");
        }
    }
}
