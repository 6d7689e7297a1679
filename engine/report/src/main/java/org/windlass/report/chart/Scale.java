package org.windlass.report.chart;

import java.util.stream.DoubleStream;
import org.windlass.api.Words;

/** Lays a range of values along a stretch of a drawing, with ticks at round numbers. */
public record Scale(double least, double greatest, double step, double from, double to) {
    /** From round number to round number, with about so many ticks. */
    static Scale covering(double least, double greatest, int ticks, double from, double to) {
        double margin = greatest - least > 1e-9 * Math.abs(greatest) ? 0 : Math.max(1e-3, Math.abs(greatest) / 20);
        double step = roundStep((greatest - least + 2 * margin) / ticks);
        return new Scale(
                step * Math.floor((least - margin) / step + 1e-9),
                step * Math.ceil((greatest + margin) / step - 1e-9),
                step,
                from,
                to);
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below a positive value. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(digit -> digit * power)
                .filter(step -> step >= least * (1 - 1e-9))
                .findFirst()
                .orElse(10 * power);
    }

    double place(double value) {
        return from + (to - from) * (value - least) / (greatest - least);
    }

    double[] ticks() {
        return DoubleStream.iterate(
                        Math.ceil(least / step - 1e-9),
                        number -> number * step <= greatest + 1e-9 * step,
                        number -> number + 1)
                .limit(100)
                .map(number -> number * step)
                .toArray();
    }

    String label(double tick) {
        return Words.fixed(tick, (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9)))
                .replace('-', '−');
    }
}
