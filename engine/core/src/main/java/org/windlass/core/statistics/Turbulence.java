package org.windlass.core.statistics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Statistic;

/**
 * The turbulence intensity σ/v of records from 4 m/s, at the greatest height that has deviations. One of 0 counts as missing. In each bin of
 * 1 m/s the representative σ is mean(σ) + 1.28·sd(σ), the 90 % quantile of IEC 61400-1.
 */
public final class Turbulence implements AmbientTurbulence {
    private static final double LEAST_SPEED_MS = 4;
    static final double QUANTILE_90 = 1.28;

    /** A sector or a bin with fewer records takes the figure of a wider one. */
    private static final int LEAST_RECORDS = 20;

    /** The sums of some records. */
    private record Bin(Mean intensity, Mean sdMs, StandardDeviation scatterMs) {
        Bin() {
            this(new Mean(), new Mean(), new StandardDeviation());
        }

        void add(double speedMs, double deviationMs) {
            intensity.increment(100 * deviationMs / speedMs);
            sdMs.increment(deviationMs);
            scatterMs.increment(deviationMs);
        }

        boolean isFilled() {
            return intensity.getN() >= LEAST_RECORDS;
        }

        double representativeMs() {
            return sdMs.getResult() + QUANTILE_90 * scatterMs.getResult();
        }

        Column values(double centreMs) {
            return Column.of(
                    (double) intensity.getN(),
                    intensity.getResult(),
                    intensity.getN() < 2 ? Double.NaN : 100 * representativeMs() / centreMs);
        }
    }

    private final Map<Long, Bin> bySpeed = new TreeMap<>();
    private final Map<Long, List<Bin>> bySpeedAndSector = new TreeMap<>();
    private final Bin all = new Bin();
    private final List<Bin> bySector = sectors();

    private final double heightM;

    /** The records from 4 m/s, with or without a deviation. Only {@link #near} counts them. */
    private long windy;

    private Turbulence(double heightM) {
        this.heightM = heightM;
    }

    /** At the nearest height whose deviations cover half its records, or else the nearest that has some. */
    public static Optional<Turbulence> near(Series series, double heightM) {
        List<Double> nearestFirst = series.heightsM(Quantity.SPEED).stream()
                .sorted(Comparator.comparingDouble(levelM -> Math.abs(levelM - heightM)))
                .toList();
        Turbulence sparse = null;
        for (double levelM : nearestFirst) {
            Turbulence found = at(series, levelM);
            if (found.bySpeed.values().stream().anyMatch(Bin::isFilled)) {
                found.windy = series.at(Quantity.SPEED, levelM)
                        .present()
                        .filter(speedMs -> speedMs >= LEAST_SPEED_MS)
                        .count();
                if (found.isWellCovered()) {
                    return Optional.of(found);
                }
                sparse = requireNonNullElse(sparse, found);
            }
        }
        return Optional.ofNullable(sparse);
    }

    /** As a fraction. */
    public double meanIntensity() {
        return all.intensity().getResult() / 100;
    }

    /** The share of the records from 4 m/s that have a deviation. */
    public double coverage() {
        return (double) all.intensity().getN() / (double) windy;
    }

    public boolean isWellCovered() {
        return coverage() >= 0.5;
    }

    public double heightM() {
        return heightM;
    }

    @Override
    public double intensity(int sector) {
        return (bySector.get(sector).isFilled() ? bySector.get(sector) : all)
                        .intensity()
                        .getResult()
                / 100;
    }

    /** From the nearest bin that is filled, with its intensity. */
    @Override
    public double representativeSdMs(double speedMs, int sector) {
        long centreMs = bySpeed.entrySet().stream()
                .filter(bin -> bin.getValue().isFilled())
                .map(Map.Entry::getKey)
                .min(Comparator.comparingDouble(binMs -> Math.abs((double) binMs - speedMs)))
                .orElseThrow();
        Bin bin = Optional.ofNullable(bySpeedAndSector.get(centreMs))
                .map(sectors -> sectors.get(sector))
                .filter(Bin::isFilled)
                .orElse(requireNonNull(bySpeed.get(centreMs)));
        return bin.representativeMs() * speedMs / (double) centreMs;
    }

    static void report(Series series, Findings findings) {
        List<Double> heightsM = series.heightsM(Quantity.SPEED);
        for (int level = heightsM.size() - 1; level >= 0; level--) {
            Turbulence turbulence = at(series, heightsM.get(level));
            if (turbulence.all.intensity().getResult() > 0) {
                turbulence.report(" at " + Words.plain(heightsM.get(level)) + " m", findings);
                return;
            }
        }
    }

    /** Paired cups are merged as their speeds are. */
    private static Turbulence at(Series series, double heightM) {
        List<Channel> cups = series.channels(Quantity.SPEED).stream()
                .filter(cup ->
                        cup.heightM() == heightM && cup.statistic(Statistic.SD).isPresent())
                .toList();
        Turbulence turbulence = new Turbulence(heightM);
        if (!cups.isEmpty()) {
            turbulence.addAll(
                    cups.stream().map(Channel::values).toArray(Column[]::new),
                    cups.stream()
                            .map(cup -> cup.statistic(Statistic.SD).orElseThrow())
                            .toArray(Column[]::new),
                    series.directionNear(heightM));
        }
        return turbulence;
    }

    private void addAll(Column[] speedsMs, Column[] sdsMs, Column directionDeg) {
        for (int i = 0; i < directionDeg.size(); i++) {
            double speedMs = 0;
            double sdMs = 0;
            int count = 0;
            for (int cup = 0; cup < speedsMs.length; cup++) {
                if (speedsMs[cup].has(i) && sdsMs[cup].get(i) > 0) {
                    speedMs += speedsMs[cup].get(i);
                    sdMs += sdsMs[cup].get(i);
                    count++;
                }
            }
            if (count > 0 && speedMs / count >= LEAST_SPEED_MS) {
                add(speedMs / count, sdMs / count, directionDeg.get(i));
            }
        }
    }

    private void add(double speedMs, double sdMs, double directionDeg) {
        long bin = Math.round(speedMs);
        all.add(speedMs, sdMs);
        bySpeed.computeIfAbsent(bin, unused -> new Bin()).add(speedMs, sdMs);
        if (!Double.isNaN(directionDeg)) {
            int sector = Sectors.TWELVE.indexOf(directionDeg);
            bySector.get(sector).add(speedMs, sdMs);
            bySpeedAndSector
                    .computeIfAbsent(bin, unused -> sectors())
                    .get(sector)
                    .add(speedMs, sdMs);
        }
    }

    private void report(String where, Findings findings) {
        findings.table(new Table(
                        "Turbulence intensity by speed" + where,
                        "Speed",
                        List.of(
                                new Table.Heading("Records", "", 0),
                                new Table.Heading("Mean", "%", 1),
                                new Table.Heading("Representative", "%", 1)),
                        rows(all.values(Double.NaN), bySpeed, (centreMs, bin) -> bin.values((double) centreMs)))
                .asDetail());
        if (!bySpeedAndSector.isEmpty()) {
            findings.table(new Table(
                            "Mean turbulence intensity by speed and sector" + where,
                            "Speed",
                            IntStream.range(0, Sectors.TWELVE.count())
                                    .mapToObj(s ->
                                            new Table.Heading(Words.plain(Sectors.TWELVE.centreDeg(s)) + "°", "%", 1))
                                    .toList(),
                            rows(means(bySector), bySpeedAndSector, (centreMs, bins) -> means(bins)))
                    .asDetail());
        }
    }

    private static <T> List<Table.Row> rows(Column ofAll, Map<Long, T> bins, BiFunction<Long, T, Column> values) {
        return Stream.concat(
                        Stream.of(new Table.Row("From " + Words.plain(LEAST_SPEED_MS) + " m/s", ofAll)),
                        bins.entrySet().stream()
                                .map(bin -> new Table.Row(
                                        bin.getKey() + " m/s", values.apply(bin.getKey(), bin.getValue()))))
                .toList();
    }

    private static Column means(List<Bin> bins) {
        return Column.generate(bins.size(), i -> bins.get(i).intensity().getResult());
    }

    private static List<Bin> sectors() {
        return Stream.generate(Bin::new).limit(Sectors.TWELVE.count()).toList();
    }
}
