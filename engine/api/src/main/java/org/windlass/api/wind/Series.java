package org.windlass.api.wind;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.windlass.api.Column;

/** The channels of a mast, a lidar or a reference on one time axis. */
public record Series(TimeAxis time, List<Channel> channels) {
    public Series {
        channels = List.copyOf(channels);
        for (Channel channel : channels) {
            if (channel.values().size() != time.size()) {
                throw new IllegalArgumentException("Channel " + channel.name() + " needs one value per interval");
            }
        }
    }

    public List<Channel> channels(Quantity quantity) {
        return channels.stream()
                .filter(channel -> channel.measures() == quantity)
                .toList();
    }

    /**
     * The heights at which a quantity is well measured, rising. A height with under half the records of the best one
     * is left out, since those few records would stand for other weather than the rest.
     */
    public List<Double> heightsM(Quantity quantity) {
        NavigableMap<Double, Integer> counts = new TreeMap<>();
        for (Channel channel : channels(quantity)) {
            counts.computeIfAbsent(
                    channel.heightM(), heightM -> at(quantity, heightM).count());
        }
        int best = counts.values().stream().max(Integer::compare).orElse(0);
        counts.values().removeIf(count -> count == 0 || count < best / 2.0);
        return List.copyOf(counts.keySet());
    }

    /** The one of {@link #heightsM} that is nearest to a height; the upper one of two. */
    public Optional<Double> nearestHeightM(Quantity quantity, double heightM) {
        return heightsM(quantity).stream().min(nearestTo(heightM));
    }

    /** Orders heights by their distance from one, the upper first where two are equally far. */
    public static Comparator<Double> nearestTo(double heightM) {
        return Comparator.<Double>comparingDouble(other -> Math.abs(other - heightM))
                .thenComparing(Comparator.reverseOrder());
    }

    /** Per record, the mean of those sensors at exactly this height that have a value. */
    public Column at(Quantity quantity, double heightM) {
        List<Column> sensors = channels(quantity).stream()
                .filter(channel -> channel.heightM() == heightM)
                .map(Channel::values)
                .toList();
        if (sensors.size() == 1) {
            return sensors.get(0);
        }
        if (quantity == Quantity.DIRECTION) {
            return Column.generate(
                    time.size(),
                    i -> Directions.mean(
                            Column.generate(sensors.size(), s -> sensors.get(s).get(i))));
        }
        double[] sums = new double[time.size()];
        int[] counts = new int[sums.length];
        for (Column sensor : sensors) {
            for (int i = 0; i < sums.length; i++) {
                if (sensor.has(i)) {
                    sums[i] += sensor.get(i);
                    counts[i]++;
                }
            }
        }
        return Column.generate(sums.length, i -> sums[i] / counts[i]);
    }

    /** Per record, the direction at the nearest height that has one; NaN where no vane has. */
    public Column directionNear(double heightM) {
        List<Column> vanes = channels(Quantity.DIRECTION).stream()
                .map(Channel::heightM)
                .distinct()
                .sorted(nearestTo(heightM))
                .map(vaneM -> at(Quantity.DIRECTION, vaneM))
                .toList();
        double[] degrees = new double[time.size()];
        Arrays.fill(degrees, Double.NaN);
        vanes.forEach(vane -> fillGaps(degrees, vane));
        return Column.of(degrees);
    }

    private static void fillGaps(double[] degrees, Column vane) {
        for (int i = 0; i < degrees.length; i++) {
            if (Double.isNaN(degrees[i]) && vane.has(i)) {
                degrees[i] = Directions.normalise(vane.get(i));
            }
        }
    }

    /** The wind as measured at the nearest of {@link #heightsM}. The series must hold a speed. */
    public WindSeries windNear(double heightM) {
        double measuredM = nearestHeightM(Quantity.SPEED, heightM).orElseThrow();
        return new WindSeries(measuredM, time, at(Quantity.SPEED, measuredM), directionNear(measuredM));
    }
}
