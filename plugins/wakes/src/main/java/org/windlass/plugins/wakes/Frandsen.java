package org.windlass.plugins.wakes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Option;
import org.windlass.api.wake.WakeTurbulenceModel;

/**
 * Effective turbulence. Within 21.6° around the bearing of a neighbour at s diameters, s &lt; 10:
 *
 * <pre>
 *   σ = √(σc² + (v / (1.5 + 0.8·s / √Ct))²)        σeff = (Σ p(θ)·σ(θ)^m)^(1/m)
 * </pre>
 *
 * σc is the ambient σ, and the nearest neighbour alone counts. The further turbulence deep inside a large farm is left out.
 *
 * @see "Frandsen (2007), Risø-R-1188"
 */
@Extension
public final class Frandsen implements WakeTurbulenceModel<Frandsen.Options> {
    private static final double MOST_DIAMETERS = 10;
    private static final int CELLS_A_DEGREE = 10;
    private static final int CELLS = 360 * CELLS_A_DEGREE;
    private static final int WAKE_CELLS = 216;
    private static final int NO_WAKE = -1;

    public record Options(
            @Option(
                    doc = "The Wöhler exponent m of the material whose fatigue counts: 10 for blades, 4 for steel.",
                    byDefault = "10",
                    min = 1,
                    max = 20)
            double woehlerExponent) {}

    @Override
    public String id() {
        return "frandsen";
    }

    @Override
    public String description() {
        return "The turbulence that does the same fatigue damage as the wakes and the free wind (Frandsen 2007).";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Column effectiveSdMs(List<Neighbour> neighbours, List<Inflow> inflows, Options options) {
        List<Neighbour> near = neighbours.stream()
                .filter(neighbour -> neighbour.diameters() < MOST_DIAMETERS)
                .sorted(Comparator.comparingDouble(Neighbour::diameters).reversed())
                .toList();
        int[] nearest = new int[CELLS];
        Arrays.fill(nearest, NO_WAKE);
        for (int i = 0; i < near.size(); i++) {
            long first = Math.round(near.get(i).bearingDeg() * CELLS_A_DEGREE) - WAKE_CELLS / 2;
            for (int cell = 0; cell < WAKE_CELLS; cell++) {
                nearest[Math.floorMod(first + cell, CELLS)] = i;
            }
        }
        return Column.generate(
                inflows.size(), i -> effectiveSdMs(inflows.get(i), near, nearest, options.woehlerExponent()));
    }

    private static double effectiveSdMs(Inflow inflow, List<Neighbour> near, int[] nearest, double exponent) {
        double sum = 0;
        double damage = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            int degree = cell / CELLS_A_DEGREE;
            if (cell % CELLS_A_DEGREE == 0 || nearest[cell] != nearest[cell - 1]) {
                double ambientMs = inflow.sdMs().get(degree);
                double addedMs = nearest[cell] == NO_WAKE ? 0 : addedMs(near.get(nearest[cell]), inflow.speedMs());
                damage = Math.pow(ambientMs * ambientMs + addedMs * addedMs, exponent / 2);
            }
            sum += inflow.frequency().get(degree) / CELLS_A_DEGREE * damage;
        }
        return Math.pow(sum, 1 / exponent);
    }

    private static double addedMs(Neighbour neighbour, double speedMs) {
        return speedMs
                / (1.5
                        + 0.8
                                * neighbour.diameters()
                                / Math.sqrt(neighbour.curve().ct(speedMs)));
    }
}
