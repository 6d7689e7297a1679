package org.windlass.demo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Top-hat wakes that add linearly, without a ground image.
 *
 * <pre>
 *   Rw      = D/2 + k·x
 *   deficit = V · (1 − √(1 − Ct)) · (D / 2Rw)² · overlap
 * </pre>
 *
 * D, Ct and the waked speed V belong to the casting rotor, and x is the distance downwind.
 *
 * @see "Rathmann et al. (2018)"
 */
final class Park2 {
    static final double DECAY = 0.09;

    /** The turbines that a wake reaches, and the share of the caster's deficit that each feels. */
    private record Wake(int caster, PowerCurve curve, List<Hit> hits) {}

    private record Hit(int target, double share) {}

    /** From upwind to downwind. */
    private final List<Wake> wakes = new ArrayList<>();

    /** Lays out the wakes for one wind direction. */
    Park2(List<Turbine> turbines, double directionDeg) {
        double sin = StrictMath.sin(StrictMath.toRadians(directionDeg));
        double cos = StrictMath.cos(StrictMath.toRadians(directionDeg));
        double[] downwindM = turbines.stream()
                .mapToDouble(at -> -at.xM() * sin - at.yM() * cos)
                .toArray();
        double[] acrossM = turbines.stream()
                .mapToDouble(at -> at.xM() * cos - at.yM() * sin)
                .toArray();
        List<Integer> order = IntStream.range(0, turbines.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> downwindM[i]))
                .toList();
        for (int caster : order) {
            TurbineType type = turbines.get(caster).type();
            List<Hit> hits = new ArrayList<>();
            for (int target : order) {
                double share = share(
                        type,
                        turbines.get(target).type(),
                        downwindM[target] - downwindM[caster],
                        acrossM[target] - acrossM[caster]);
                if (share > 0) {
                    hits.add(new Hit(target, share));
                }
            }
            if (!hits.isEmpty()) {
                wakes.add(new Wake(caster, type.curve(), hits));
            }
        }
    }

    /** The speed at each turbine, given the speed that it would see alone. */
    double[] wakedMs(double[] freeMs) {
        double[] speedMs = freeMs.clone();
        for (Wake wake : wakes) {
            double ownMs = speedMs[wake.caster()];
            double ct = StrictMath.min(1, wake.curve().at(ownMs).ct());
            double deficitMs = ownMs * (1 - StrictMath.sqrt(1 - ct));
            for (Hit hit : wake.hits()) {
                speedMs[hit.target()] = StrictMath.max(0, speedMs[hit.target()] - deficitMs * hit.share());
            }
        }
        return speedMs;
    }

    /** The share of the deficit at the casting rotor that the target feels. */
    private static double share(TurbineType caster, TurbineType target, double downwindM, double acrossM) {
        if (downwindM <= 0) {
            return 0;
        }
        double radiusM = caster.rotorDiameterM() / 2;
        double wakeM = radiusM + DECAY * downwindM;
        double targetM = target.rotorDiameterM() / 2;
        double upM = target.hubHeightM() - caster.hubHeightM();
        double apartM = StrictMath.sqrt(acrossM * acrossM + upM * upM);
        return radiusM * radiusM / (wakeM * wakeM) * overlap(targetM, wakeM, apartM);
    }

    /** The share of a rotor's disc inside a wake's circle, from their radii and the distance between their centres. */
    static double overlap(double rotorM, double wakeM, double apartM) {
        if (apartM >= rotorM + wakeM) {
            return 0;
        }
        if (apartM <= StrictMath.abs(wakeM - rotorM)) {
            return StrictMath.min(1, wakeM * wakeM / (rotorM * rotorM));
        }
        return (segmentM2(rotorM, wakeM, apartM) + segmentM2(wakeM, rotorM, apartM))
                / (StrictMath.PI * rotorM * rotorM);
    }

    /** The area of a circle beyond the chord that it shares with another. */
    private static double segmentM2(double radiusM, double otherM, double apartM) {
        double ratio = (apartM * apartM + radiusM * radiusM - otherM * otherM) / (2 * apartM * radiusM);
        double cos = StrictMath.max(-1, StrictMath.min(1, ratio));
        return radiusM * radiusM * (StrictMath.acos(cos) - cos * StrictMath.sqrt(1 - cos * cos));
    }
}
