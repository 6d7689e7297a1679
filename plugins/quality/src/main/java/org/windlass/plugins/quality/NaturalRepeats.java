package org.windlass.plugins.quality;

/**
 * How long a run of equal values must be before chance no longer explains it.
 *
 * <p>If a share p of a working sensor's records repeat the one before, n equal values have the chance p^(n − 1). That is 10⁻⁹ at
 *
 * <pre>
 *   n = 1 + ln 10⁻⁹ / ln p
 * </pre>
 *
 * p is counted only in runs that are too short to be suspect: first those under six records, then those under the n which that gives, until n grows no more. So a stuck spell cannot excuse itself.
 */
final class NaturalRepeats {
    private static final double CHANCE = 1e-9;
    private static final int FIRST_SUSPECT = 6;

    private NaturalRepeats() {}

    /** The n for a sensor with runs of these lengths; 1 if it never repeats a value naturally. */
    static int unlikelyLength(int[] runLengths) {
        int suspect = FIRST_SUSPECT;
        while (true) {
            int unlikely = (int) Math.round(1 + Math.log(CHANCE) / Math.log(repeatShare(runLengths, suspect)));
            if (unlikely <= suspect) {
                return unlikely;
            }
            suspect = unlikely;
        }
    }

    private static double repeatShare(int[] runLengths, int suspect) {
        int records = 0;
        int repeats = 0;
        for (int length : runLengths) {
            if (length > 0 && length < suspect) {
                records += length;
                repeats += length - 1;
            }
        }
        return records == 0 ? 0 : (double) repeats / records;
    }
}
