package org.windlass.templates.blockage;

import org.pf4j.Extension;
import org.windlass.api.Option;
import org.windlass.api.wake.BlockageModel;

/**
 * Each rotor is a point source in potential flow, which gives off the flow that its wake lacks. At a distance d, of
 * which x is upwind, the wind slows by the share a x / (2 d³). Lengths are in radii, and a is the axial induction.
 *
 * <pre>
 * wake:
 *   blockage: {method: example, factor: 1.2}
 * </pre>
 */
@Extension
public final class Example implements BlockageModel<Example.Options> {

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "A factor on the source, to fit it to measurements.", byDefault = "1", min = 0, max = 3)
            double factor) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "A point source at each hub, as in a Rankine half body.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Induction configure(Options options) {
        return new Induction() {
            @Override
            public double strength(double ct) {
                return options.factor() * (1 - Math.sqrt(1 - Math.min(1, ct))) / 2;
            }

            @Override
            public double share(double downwind, double offAxis) {
                // A point stands for the rotor only from afar.
                double distance = Math.max(1, Math.sqrt(downwind * downwind + offAxis * offAxis));
                return -downwind / (2 * distance * distance * distance);
            }
        };
    }
}
