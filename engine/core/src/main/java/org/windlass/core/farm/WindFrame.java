package org.windlass.core.farm;

import java.util.List;
import java.util.stream.IntStream;
import org.windlass.api.site.Position;

/**
 * The rotors seen from one direction of the wind: in order from upwind to downwind, with an index that finds those
 * inside a cone without visiting the rest. The order is cut into strips, and each strip is sorted across the wind.
 */
final class WindFrame {
    private static final int STRIP = 32;
    /** Rounding must not put one of two rotors that stand abreast behind the other. */
    private static final double LEAST_DOWNWIND_M = 1e-6;

    private final double[] eastM;
    private final double[] northM;
    private final double[] alongM;
    private final double[] acrossM;
    private final int[] order;
    private final int[] strips;

    WindFrame(List<Rotor> rotors) {
        Position origin = rotors.get(0).position();
        eastM = rotors.stream()
                .mapToDouble(rotor -> rotor.position().xM() - origin.xM())
                .toArray();
        northM = rotors.stream()
                .mapToDouble(rotor -> rotor.position().yM() - origin.yM())
                .toArray();
        alongM = new double[rotors.size()];
        acrossM = new double[rotors.size()];
        order = IntStream.range(0, rotors.size()).toArray();
        strips = new int[rotors.size()];
    }

    void turnTo(double directionDeg) {
        double sin = Math.sin(Math.toRadians(directionDeg));
        double cos = Math.cos(Math.toRadians(directionDeg));
        for (int i = 0; i < order.length; i++) {
            alongM[i] = -eastM[i] * sin - northM[i] * cos;
            acrossM[i] = eastM[i] * cos - northM[i] * sin;
        }
        sort(order, 0, order.length, alongM);
        System.arraycopy(order, 0, strips, 0, order.length);
        for (int from = 0; from < strips.length; from += STRIP) {
            sort(strips, from, Math.min(from + STRIP, strips.length), acrossM);
        }
    }

    /** The rotor of a rank, where rank 0 is furthest upwind. */
    int rotorAt(int rank) {
        return order[rank];
    }

    double downwindM(int from, int to) {
        return alongM[to] - alongM[from];
    }

    double sidewaysM(int from, int to) {
        return acrossM[to] - acrossM[from];
    }

    /** Lists the rotors whose hubs, seen from above, lie in a cone behind the rotor of a rank. Returns their count. */
    int behind(int rank, double radiusM, double growth, int[] found) {
        int caster = order[rank];
        int count = 0;
        for (int from = rank - rank % STRIP; from < strips.length; from += STRIP) {
            int until = Math.min(from + STRIP, strips.length);
            double reachM = radiusM + growth * downwindM(caster, order[until - 1]);
            for (int i = firstFrom(from, until, acrossM[caster] - reachM);
                    i < until && sidewaysM(caster, strips[i]) <= reachM;
                    i++) {
                double downwindM = downwindM(caster, strips[i]);
                if (downwindM > LEAST_DOWNWIND_M
                        && Math.abs(sidewaysM(caster, strips[i])) <= radiusM + growth * downwindM) {
                    found[count++] = strips[i];
                }
            }
        }
        return count;
    }

    private int firstFrom(int from, int until, double leastAcrossM) {
        int low = from;
        int high = until;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (acrossM[strips[middle]] < leastAcrossM) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** By insertion, since the last direction's order is nearly right. Ties go by index, so that order leaves no trace. */
    private static void sort(int[] rotors, int from, int until, double[] keys) {
        for (int i = from + 1; i < until; i++) {
            int rotor = rotors[i];
            int j = i;
            for (;
                    j > from
                            && (keys[rotors[j - 1]] > keys[rotor]
                                    || (keys[rotors[j - 1]] == keys[rotor] && rotors[j - 1] > rotor));
                    j--) {
                rotors[j] = rotors[j - 1];
            }
            rotors[j] = rotor;
        }
    }
}
