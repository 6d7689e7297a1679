package org.windlass.demo;

import java.util.Random;

/** Gaussian noise with a memory, of mean 0 and variance 1. Call it once a step. */
final class RedNoise {
    private final Random random;
    private final double keep;
    private final double smoothKeep;
    private final double gain;
    private double rough;
    private double smooth;

    /** A first-order autoregression whose correlation falls to 1/e in the given time. */
    RedNoise(Random random, double memoryHours) {
        this(random, memoryHours, 0);
    }

    /** The same, with changes faster than {@code smoothingHours} filtered out. */
    RedNoise(Random random, double memoryHours, double smoothingHours) {
        this.random = random;
        keep = Lag.keep(memoryHours);
        smoothKeep = Lag.keep(smoothingHours);
        double both = keep * smoothKeep;
        gain = StrictMath.sqrt((1 + smoothKeep) * (1 - both) / ((1 - smoothKeep) * (1 + both)));
        rough = random.nextGaussian();
        smooth = rough / gain;
    }

    double next() {
        rough = keep * rough + StrictMath.sqrt(1 - keep * keep) * random.nextGaussian();
        smooth = smoothKeep * smooth + (1 - smoothKeep) * rough;
        return gain * smooth;
    }
}
