package org.windlass.plugins.wakes;

import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.stage.Superposition;
import org.windlass.api.stage.WakeCast;
import org.windlass.api.stage.WakeModel;

/**
 * Jensen's top-hat wake in the form of PARK2.
 *
 * <pre>
 *   Rw      = D/2 + k·x
 *   deficit = V · (1 − √(1 − Ct)) · (D / 2Rw)² · overlap
 * </pre>
 *
 * D, Ct and the waked speed V belong to the casting rotor, x is the distance downwind, and the overlap is the exact share of the target's disc that lies inside the wake. Deficits add linearly, and there is no ground image. A far-wake model: it knows nothing of turbulence, stability, terrain or blockage. The values of k and the lack of an image have not been confirmed against WAsP.
 *
 * @see "Jensen (1983); Rathmann et al. (2018)"
 */
@Extension
public final class Park2 implements WakeModel<Park2.Options> {
    public record Options(
            @Option(
                    doc = "Growth of the wake's radius per metre downwind (k): 0.09 on land, 0.06 at sea.",
                    byDefault = "0.09",
                    min = 0.01,
                    max = 0.3)
            double decay) {}

    @Override
    public String id() {
        return "park2";
    }

    @Override
    public String description() {
        return "Jensen's top-hat wakes from each turbine's own waked speed, added linearly (Rathmann et al. 2018).";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Wake configure(Options options, Findings findings) {
        return new TopHat(options.decay());
    }

    private record TopHat(double decay) implements Wake {
        @Override
        public Cone cone(double rotorDiameterM) {
            return new Cone(rotorDiameterM / 2, decay);
        }

        @Override
        public void cast(WakeCast cast) {
            double[] speedMs = cast.speedMs();
            double[] ct = cast.ct();
            double[] deficitMs = cast.scratch();
            int cases = cast.cases();
            for (int i = 0; i < cases; i++) {
                deficitMs[i] = speedMs[i] * (1 - Math.sqrt(1 - ct[i]));
            }
            double rotorRadiusM = cast.rotorDiameterM() / 2;
            for (int target = 0; target < cast.targets(); target++) {
                double wakeRadiusM = rotorRadiusM + decay * cast.downwindM(target);
                double overlap = Overlap.share(cast.targetDiameterM(target) / 2, wakeRadiusM, cast.radialM(target));
                if (overlap > 0) {
                    double narrowing = rotorRadiusM / wakeRadiusM;
                    cast.addDeficit(target, narrowing * narrowing * overlap, deficitMs);
                }
            }
        }

        @Override
        public Superposition superposition() {
            return LinearSum.INSTANCE;
        }
    }
}
