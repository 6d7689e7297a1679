package org.windlass.templates.wake;

import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.wake.WakeModel;
import org.windlass.api.wake.WakeShape;

/**
 * Jensen's wake, with a cosine bell in place of the top hat. The bell is so much wider that it lacks the same flow.
 * On the axis, x behind a rotor of radius R that meets the speed V, the deficit is V (1 − √(1 − Ct)) (R / (R + k x))².
 *
 * <pre>
 * wake: {method: example, decay: 0.06}
 * </pre>
 */
@Extension
public final class Example implements WakeModel<Example.Options> {
    private static final WakeShape BELL = offAxis -> offAxis < 1 ? (1 + Math.cos(Math.PI * offAxis)) / 2 : 0;

    /** The bell's mean over its own disc is 1/2 − 2/π². */
    private static final double WIDER = 1 / Math.sqrt(0.5 - 2 / (Math.PI * Math.PI));

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(
                    doc = "The top hat's growth in radius per metre downwind (k).",
                    byDefault = "0.075",
                    min = 0.01,
                    max = 0.3)
            double decay) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "The wake of Jensen (1983) in the shape of a cosine bell.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Preset preset() {
        return new Preset("linear", "disc", false);
    }

    @Override
    public Deficit configure(Options options, Findings findings) {
        // The solver calls this for each rotor and direction, with many speeds at once.
        return cast -> {
            for (int c = 0; c < cast.cases(); c++) {
                cast.strengthMs()[c] = cast.speedMs()[c] * (1 - Math.sqrt(1 - cast.ct()[c]));
            }
            // For a wake that is no cone, call findTargets, and then add for each target.
            cast.addCone(BELL, WIDER * cast.rotorDiameterM() / 2, WIDER * options.decay());
        };
    }
}
