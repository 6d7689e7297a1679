package org.windlass.plugins.airdensity;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.NoOptions;
import org.windlass.api.Words;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.PowerCurve.Row;
import org.windlass.api.stage.DensityCorrection;

/**
 * Moves each row of a pitch-controlled turbine's table to the speed at which the site's air gives the same power.
 *
 * <pre>
 *   v' = v · (ρ0 / ρ)^m      m = 1/3 up to 7.5 m/s, 2/3 from 12.5 m/s, linear between
 * </pre>
 *
 * ρ0 is the table's own density. Ct moves with its row. A turbine shuts down by the real wind speed, so the cut-out and
 * a storm ramp that leads to it stay where they are.
 *
 * @see "Svenningsen (2010)"
 */
@Extension
public final class Svenningsen implements DensityCorrection<NoOptions> {
    /** The shutdown starts at the last row with this share of the rated power. It allows for scatter in the table. */
    private static final double FULL_POWER = 0.99;

    @Override
    public String id() {
        return "svenningsen";
    }

    @Override
    public String description() {
        return "Shifts the speeds of a pitch-controlled turbine's curve, more so near rated power (Svenningsen 2010).";
    }

    @Override
    public Class<NoOptions> optionsType() {
        return NoOptions.class;
    }

    @Override
    public PowerCurve correct(PowerCurve curve, double airDensityKgM3, NoOptions options, Findings findings) {
        if (airDensityKgM3 == curve.airDensityKgM3()) {
            return curve;
        }
        double shutdownMs = shutdownMs(curve);
        PowerCurve shifted = shifted(curve, shutdownMs, airDensityKgM3);

        NavigableSet<Double> speeds = new TreeSet<>();
        shifted.rows().stream()
                .map(Row::speedMs)
                .filter(speedMs -> speedMs < curve.cutOutMs())
                .forEach(speeds::add);
        curve.rows().stream()
                .map(Row::speedMs)
                .filter(speedMs -> speedMs >= shutdownMs)
                .forEach(speeds::add);
        List<Row> rows = new ArrayList<>();
        for (double speedMs : speeds.tailSet(shifted.rows().get(0).speedMs())) {
            boolean shuttingDown = speedMs > shutdownMs && curve.powerKw(speedMs) <= shifted.powerKw(speedMs);
            PowerCurve limit = shuttingDown ? curve : shifted;
            rows.add(new Row(speedMs, limit.powerKw(speedMs), limit.ct(speedMs)));
        }
        if (rows.size() < 2 || rows.stream().allMatch(row -> row.powerKw() == 0)) {
            throw new InputException(
                    "In air of " + Words.fixed(airDensityKgM3, 3)
                            + " kg/m³ the power curve gives no power below its cut-out of "
                            + Words.plain(curve.cutOutMs()) + " m/s.",
                    "Check that the turbine's table is complete, from cut-in to cut-out.");
        }
        return new PowerCurve(rows, airDensityKgM3);
    }

    private static double shutdownMs(PowerCurve curve) {
        double fullKw = FULL_POWER * curve.ratedKw();
        return curve.rows().stream()
                .filter(row -> row.powerKw() >= fullKw)
                .mapToDouble(Row::speedMs)
                .max()
                .orElseThrow();
    }

    /** The turbine in the site's air if it never shut down: the last row before the shutdown holds beyond the table. */
    private static PowerCurve shifted(PowerCurve curve, double shutdownMs, double airDensityKgM3) {
        double ratio = curve.airDensityKgM3() / airDensityKgM3;
        List<Row> rows = new ArrayList<>();
        for (Row row : curve.rows()) {
            double speedMs = row.speedMs() * Math.pow(ratio, exponent(row.speedMs()));
            if (row.speedMs() <= shutdownMs) {
                // Rounding can merge the two rows of a step.
                double leastMs = rows.isEmpty() ? 0 : Math.nextUp(last(rows).speedMs());
                rows.add(new Row(Math.max(speedMs, leastMs), row.powerKw(), row.ct()));
            }
        }
        Row held = last(rows);
        rows.add(new Row(Math.max(held.speedMs(), last(curve.rows()).speedMs()) + 1, held.powerKw(), held.ct()));
        return new PowerCurve(rows, airDensityKgM3);
    }

    private static double exponent(double speedMs) {
        double share = Math.max(0, Math.min(1, (speedMs - 7.5) / (12.5 - 7.5)));
        return (1 + share) / 3;
    }

    private static Row last(List<Row> rows) {
        return rows.get(rows.size() - 1);
    }
}
