package org.windlass.templates.superposition;

import org.pf4j.Extension;
import org.windlass.api.Option;
import org.windlass.api.wake.Superposition;

/**
 * Adds deficits as (Σ dⁿ)^(1/n), which is their sum for n = 1 and the root of their squares for n = 2.
 *
 * <pre>
 * wake:
 *   superposition: {method: example, exponent: 1.5}
 * </pre>
 */
@Extension
public final class Example implements Superposition<Example.Options> {

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "The power n in which the deficits add up.", byDefault = "1.5", min = 1, max = 4)
            double exponent) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "The root of the sum of a power of the deficits.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Sum configure(Options options) {
        return new Sum() {
            /** The wakes at one rotor may come in several calls. */
            @Override
            public void add(Terms terms, double[] totals, int cases) {
                for (int term = 0; term < terms.count(); term++) {
                    double factor = terms.factor(term);
                    double[] strengthMs = terms.strengthMs(term);
                    for (int c = 0; c < cases; c++) {
                        totals[c] += Math.pow(Math.max(0, factor * strengthMs[c]), options.exponent());
                    }
                }
            }

            @Override
            public void finish(double[] totals, int cases) {
                for (int c = 0; c < cases; c++) {
                    totals[c] = Math.pow(totals[c], 1 / options.exponent());
                }
            }
        };
    }
}
