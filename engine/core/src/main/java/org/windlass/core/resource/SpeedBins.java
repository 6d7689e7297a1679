package org.windlass.core.resource;

/** Bins of 0.1 m/s, of which the first is bin number {@code first} counted from zero speed. */
public record SpeedBins(int first, int count) {
    static final double WIDTH_MS = 0.1;
    private static final double FASTEST_MS = 120;

    public static SpeedBins covering(double fromMs, double toMs) {
        int first = Math.max(0, (int) (Math.min(fromMs, FASTEST_MS) / WIDTH_MS) - 1);
        return new SpeedBins(first, (int) (Math.min(toMs, FASTEST_MS) / WIDTH_MS) + 2 - first);
    }

    public double lowerMs(int bin) {
        return (first + bin) * WIDTH_MS;
    }

    public double centreMs(int bin) {
        return (first + bin + 0.5) * WIDTH_MS;
    }
}
