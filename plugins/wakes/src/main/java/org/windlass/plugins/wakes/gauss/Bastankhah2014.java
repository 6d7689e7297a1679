package org.windlass.plugins.wakes.gauss;

import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.wake.WakeModel;

/**
 * <pre>
 *   σ       = k·x + 0.2·√β·D        β = (1 + s) / 2s        s = √(1 − min(Ct, 0.899))
 *   deficit = V · (1 − √(1 − Ct·D² / 8σ²)) · exp(−r² / 2σ²)
 * </pre>
 *
 * V is the casting rotor's waked speed. The default k is that of the IEA 37 case study, for a turbulence intensity of 7.5 %.
 *
 * @see "Bastankhah and Porté-Agel (2014), Renewable Energy 70, 116-123"
 */
@Extension
public final class Bastankhah2014 implements WakeModel<Bastankhah2014.Options> {
    private static final double MOST_CT_FOR_WIDTH = 0.899;

    public record Options(
            @Option(
                    doc =
                            "Growth of the wake's width σ per metre downwind (k). The default suits a turbulence intensity of 7.5 %.",
                    byDefault = "0.0324555",
                    min = 0.005,
                    max = 0.2)
            double expansionRate,

            @Option(
                    doc = "The wake's width σ at the rotor, over the diameter of the expanded stream tube behind it.",
                    byDefault = "0.2",
                    min = 0.1,
                    max = 0.5)
            double initialWidth) {}

    @Override
    public String id() {
        return "bastankhah2014";
    }

    @Override
    public String description() {
        return "Gaussian wakes from each turbine's own waked speed, added linearly (Bastankhah and Porté-Agel 2014).";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Preset preset() {
        return new Preset("linear", "hub", false);
    }

    @Override
    public Deficit configure(Options options, Findings findings) {
        return new LinearGaussian(
                options.expansionRate(),
                ct -> options.initialWidth() * Momentum.expansion(Math.min(ct, MOST_CT_FOR_WIDTH)),
                true);
    }
}
