package org.windlass.templates.waketurbulence;

import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Option;
import org.windlass.api.wake.WakeTurbulenceModel;
import org.windlass.api.wind.Directions;

/**
 * Adds the turbulence of the strongest wake in each direction, and weighs the directions by the fatigue that they cause.
 * A neighbour s diameters away adds v / (1.5 + 0.8 s / √Ct) to the standard deviation, as the root of their squares.
 *
 * <pre>
 * site_conditions:
 *   screen: true
 *   effective_turbulence: {method: example, wake_width_deg: 24}
 * </pre>
 */
@Extension
public final class Example implements WakeTurbulenceModel<Example.Options> {

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "The range of directions in which a wake is felt.", byDefault = "20", min = 2, max = 60)
            double wakeWidthDeg,

            @Option(doc = "The Wöhler exponent: 10 for blades, 4 for steel.", byDefault = "10", min = 1, max = 20)
            double woehlerExponent) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "The added turbulence of Frandsen (2007), in wakes of a stated width.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Column effectiveSdMs(List<Neighbour> neighbours, List<Inflow> inflows, Options options) {
        return Column.generate(inflows.size(), i -> {
            Inflow inflow = inflows.get(i);
            double damage = 0;
            for (int degree = 0; degree < 360; degree++) {
                double addedMs = 0;
                for (Neighbour neighbour : neighbours) {
                    if (Math.abs(Directions.wrap(degree + 0.5 - neighbour.bearingDeg())) < options.wakeWidthDeg() / 2) {
                        double rootCt = Math.sqrt(neighbour.curve().ct(inflow.speedMs()));
                        addedMs = Math.max(addedMs, inflow.speedMs() / (1.5 + 0.8 * neighbour.diameters() / rootCt));
                    }
                }
                double sdMs = Math.hypot(inflow.sdMs().get(degree), addedMs);
                damage += inflow.frequency().get(degree) * Math.pow(sdMs, options.woehlerExponent());
            }
            return Math.pow(damage, 1 / options.woehlerExponent());
        });
    }
}
