package org.windlass.core.risk;

import java.util.Map;
import org.apache.commons.math3.special.Erf;
import org.windlass.api.Column;

/** The distribution of an energy about its P50, as shares of that. */
public interface Spread {
    double sigma();

    /** What is exceeded with a probability from 0 to 1. */
    double exceeded(double probability);

    record Normal(double sigma) implements Spread {
        /** The standard deviations between P50 and P90. */
        public static final double Z90 = 1.2815515655446004;

        /** These spare a short run the start of the library. */
        private static final Map<Double, Double> USUAL =
                Map.of(0.75, 0.6744897501960817, 0.9, Z90, 0.99, 2.3263478740408408);

        @Override
        public double exceeded(double probability) {
            Double usual = USUAL.get(probability);
            return 1 - sigma * (usual != null ? usual : Math.sqrt(2) * Erf.erfInv(2 * probability - 1));
        }
    }

    /** Of rising draws. */
    record Sample(Column sorted) implements Spread {
        @Override
        public double sigma() {
            double mean = sorted.mean();
            return Math.sqrt(sorted.map(draw -> (draw - mean) * (draw - mean)).mean());
        }

        @Override
        public double exceeded(double probability) {
            double place = (1 - probability) * (sorted.size() - 1);
            int below = Math.min((int) place, sorted.size() - 2);
            return sorted.get(below) + (place - below) * (sorted.get(below + 1) - sorted.get(below));
        }
    }
}
