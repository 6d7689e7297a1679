package org.windlass.plugins.wakes;

import org.windlass.api.stage.Superposition;

/** Deficits add as they are. */
enum LinearSum implements Superposition {
    INSTANCE;

    @Override
    public void add(double[] totals, double factor, double[] deficitMs, int cases) {
        for (int i = 0; i < cases; i++) {
            totals[i] += factor * deficitMs[i];
        }
    }

    @Override
    public double deficitMs(double total) {
        return total;
    }
}
