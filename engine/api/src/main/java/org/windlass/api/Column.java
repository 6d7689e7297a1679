package org.windlass.api;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An immutable array of doubles. NaN marks a missing value. */
public final class Column {
    private final double[] values;

    /** Below zero until it is asked for. Threads that race for it find the same. */
    private int count = -1;

    private Column(double[] values) {
        this.values = values;
    }

    /** Copies the values. */
    public static Column of(double... values) {
        return new Column(values.clone());
    }

    /** Calls the function once for each index, in rising order. */
    public static Column generate(int size, IntToDoubleFunction valueAt) {
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            values[i] = valueAt.applyAsDouble(i);
        }
        return new Column(values);
    }

    public static Column constant(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return new Column(values);
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    /** Whether the value at this index is present. */
    public boolean has(int index) {
        return !Double.isNaN(values[index]);
    }

    /** The values that are present, in order. */
    public DoubleStream present() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    /** The number of values that are present. */
    public int count() {
        int known = count;
        if (known < 0) {
            known = 0;
            for (double value : values) {
                known += Double.isNaN(value) ? 0 : 1;
            }
            count = known;
        }
        return known;
    }

    /** The plain mean of the values that are present; NaN if there are none. */
    public double mean() {
        DoubleSummaryStatistics present = summary();
        return present.getCount() == 0 ? Double.NaN : present.getAverage();
    }

    /** The count, sum and extremes of the values that are present. */
    public DoubleSummaryStatistics summary() {
        // Kahan's sum. The JDK's takes several times as long, and differs between its versions.
        int present = 0;
        double sum = 0;
        double excess = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                present++;
                double term = value - excess;
                double next = sum + term;
                excess = next - sum - term;
                sum = next;
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
        }
        return Double.isFinite(sum - excess)
                ? new DoubleSummaryStatistics(present, least, most, sum - excess)
                : present().summaryStatistics();
    }

    /** The weighted mean of the values that are present; NaN if they have no weight. */
    public double mean(Column weights) {
        double sum = 0;
        double weight = 0;
        for (int i = 0; i < values.length; i++) {
            if (has(i)) {
                sum += weights.get(i) * values[i];
                weight += weights.get(i);
            }
        }
        return sum / weight;
    }

    /** Applies a function to the values that are present. Gaps stay gaps. */
    public Column map(DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = Double.isNaN(values[i]) ? Double.NaN : function.applyAsDouble(values[i]);
        }
        return new Column(mapped);
    }

    /** The values at some indices, and gaps at the others. */
    public Column where(IntPredicate kept) {
        double[] some = new double[values.length];
        for (int i = 0; i < some.length; i++) {
            some[i] = kept.test(i) ? values[i] : Double.NaN;
        }
        return new Column(some);
    }

    /** A copy that the caller may change. */
    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && Arrays.equals(values, column.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return values.length <= 20 ? Arrays.toString(values) : "[" + values.length + " values]";
    }
}
