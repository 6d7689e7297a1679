package org.windlass.core.resource;

/** Equal bins of speed. The centre of the first is {@code first} widths above zero. */
public record SpeedBins(double first, double widthMs, int count) {
    static final double WIDTH_MS = 0.1;
    private static final double FASTEST_MS = 120;

    /** Of 0.1 m/s, with their edges on its multiples. */
    public static SpeedBins covering(double fromMs, double toMs) {
        int first = Math.max(0, (int) (Math.min(fromMs, FASTEST_MS) / WIDTH_MS) - 1);
        return new SpeedBins(first + 0.5, WIDTH_MS, (int) (Math.min(toMs, FASTEST_MS) / WIDTH_MS) + 2 - first);
    }

    /** With their centres on the multiples of a width that lie in a range; one at least. */
    public static SpeedBins atMultiples(double widthMs, double fromMs, double toMs) {
        double first = Math.max(1, Math.ceil(fromMs / widthMs - 1e-9));
        return new SpeedBins(first, widthMs, (int) Math.max(
                1, Math.floor(Math.min(toMs, FASTEST_MS) / widthMs + 1e-9) - first + 1));
    }

    /** Shares a weight between the centres on either side of its speed. What falls outside the bins is dropped. */
    void add(double[] shares, double speedMs, double weight) {
        double place = speedMs / widthMs - first;
        int below = (int) (place >= 0 ? place : Math.floor(place));
        if (below >= 0 && below < count) {
            shares[below] += weight * (1 - (place - below));
        }
        if (below >= -1 && below < count - 1) {
            shares[below + 1] += weight * (place - below);
        }
    }

    public double lowerMs(int bin) {
        return (first + bin - 0.5) * widthMs;
    }

    /** Rounded, so that 250 steps of 0.1 m/s do not lie beyond a cut-out at 25. */
    public double centreMs(int bin) {
        return Math.rint(1e9 * (first + bin) * widthMs) / 1e9;
    }
}
