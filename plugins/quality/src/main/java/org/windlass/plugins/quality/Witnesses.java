package org.windlass.plugins.quality;

import java.util.BitSet;
import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.wind.Channel;

/** The least wind that some cups imply at one height. Below a cup that allows for the shear of a stable night, an exponent of 0.5. */
final class Witnesses {
    private final Column[] speedsMs;
    private final double[] factors;

    Witnesses(List<Channel> cups, double heightM) {
        speedsMs = new Column[cups.size()];
        factors = new double[cups.size()];
        for (int c = 0; c < factors.length; c++) {
            Channel cup = cups.get(c);
            speedsMs[c] = cup.values();
            factors[c] = heightM >= cup.heightM() ? 1 : Math.sqrt(heightM / cup.heightM());
        }
    }

    /** By the first cup that has a value; NaN if none has. */
    double firstMs(int record) {
        for (int c = 0; c < factors.length; c++) {
            if (speedsMs[c].has(record)) {
                return speedsMs[c].get(record) * factors[c];
            }
        }
        return Double.NaN;
    }

    /** By the cup that implies most; NaN if none has a value. */
    double greatestMs(int record) {
        double greatestMs = Double.NaN;
        for (int c = 0; c < factors.length; c++) {
            double impliedMs = speedsMs[c].get(record) * factors[c];
            if (Double.isNaN(greatestMs) || impliedMs > greatestMs) {
                greatestMs = impliedMs;
            }
        }
        return greatestMs;
    }

    /** The records in which some cup has a value, and none implies more than a limit. */
    BitSet atMost(double limitMs) {
        BitSet calm = new BitSet();
        int size = speedsMs.length == 0 ? 0 : speedsMs[0].size();
        for (int i = 0; i < size; i++) {
            // One cup settles most records.
            if (!(firstMs(i) > limitMs) && greatestMs(i) <= limitMs) {
                calm.set(i);
            }
        }
        return calm;
    }

    BitSet below(double limitMs) {
        return atMost(Math.nextDown(limitMs));
    }
}
