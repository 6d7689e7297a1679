package org.windlass.plugins.quality;

import java.util.SplittableRandom;

/** Order statistics of the values that are not NaN. They are NaN if there is none. The given array is overwritten. */
final class Quantiles {
    private Quantiles() {}

    static double median(double[] values) {
        return of(values, 0.5);
    }

    /** Interpolates between the two nearest values. */
    static double of(double[] values, double share) {
        int count = gather(values);
        if (count == 0) {
            return Double.NaN;
        }
        double rank = share * (count - 1);
        int below = (int) rank;
        select(values, 0, count - 1, below);
        if (rank == below) {
            return values[below];
        }
        select(values, below + 1, count - 1, below + 1);
        return values[below] + (rank - below) * (values[below + 1] - values[below]);
    }

    /** Moves the values that are present to the front, and counts them. */
    private static int gather(double[] values) {
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                values[count++] = value;
            }
        }
        return count;
    }

    /** Hoare's selection: puts one rank in its place, with no greater value before it and no lesser one after. */
    private static void select(double[] values, int first, int last, int rank) {
        // Random pivots take linear time in whatever order the values come.
        SplittableRandom random = new SplittableRandom(0);
        int low = first;
        int high = last;
        while (low < high) {
            swap(values, low, random.nextInt(low, high + 1));
            int middle = partition(values, low, high);
            if (rank <= middle) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
    }

    /** Parts the values about the first one, and returns the last index of the lower part. Neither part is empty. */
    private static int partition(double[] values, int low, int high) {
        double pivot = values[low];
        int left = low - 1;
        int right = high + 1;
        while (true) {
            do {
                left++;
            } while (values[left] < pivot);
            do {
                right--;
            } while (values[right] > pivot);
            if (left >= right) {
                return right;
            }
            swap(values, left, right);
        }
    }

    private static void swap(double[] values, int one, int other) {
        double kept = values[one];
        values[one] = values[other];
        values[other] = kept;
    }
}
