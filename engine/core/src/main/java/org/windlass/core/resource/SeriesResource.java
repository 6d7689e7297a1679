package org.windlass.core.resource;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.results.Results;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindSeries;

/** A time series, with weights that make it stand for whole years. */
public final class SeriesResource implements Resource {
    private final WindSeries wind;
    private final Column weights;
    private final Column directionDeg;
    /** Made when it is first needed, once for all twins. */
    private final AtomicReference<@Nullable DegreeShares> degreeShares;

    private final Map<List<Integer>, double[]> arcMoments;

    private final Map<Sectors, int[]> sectorsOfRecords;
    private final Map<Sectors, List<SpeedSums>> sumsBySector;

    SeriesResource(WindSeries wind) {
        this.wind = wind;
        degreeShares = new AtomicReference<>();
        arcMoments = new ConcurrentHashMap<>();
        sectorsOfRecords = new ConcurrentHashMap<>();
        sumsBySector = new ConcurrentHashMap<>();
        weights = Seasons.of(wind.time(), wind.speedMs()).weights();
        directionDeg = DirectionFill.complete(wind);
    }

    private SeriesResource(SeriesResource other) {
        wind = other.wind;
        weights = other.weights;
        directionDeg = other.directionDeg;
        degreeShares = other.degreeShares;
        arcMoments = other.arcMoments;
        sectorsOfRecords = other.sectorsOfRecords;
        sumsBySector = other.sumsBySector;
    }

    @Override
    public Resource twin() {
        return new SeriesResource(this);
    }

    @Override
    public WindSeries wind() {
        return wind;
    }

    /** Whether every speed is a multiple of 0.1 m/s. */
    public boolean isInTenths() {
        return wind.speedMs().present().allMatch(speedMs -> Math.abs(10 * speedMs - Math.rint(10 * speedMs)) < 1e-6);
    }

    public double weight(int record) {
        return weights.get(record);
    }

    /** A direction for every record that has a speed; see {@link DirectionFill}. */
    public double directionDeg(int record) {
        return directionDeg.get(record);
    }

    public double speedMs(FlowModel.Transfer transfer, int record) {
        return wind.speedMs().get(record) * transfer.speedRatioAt(directionDeg.get(record));
    }

    /** The series at the far end of a transfer. A direction that was not measured stays missing. */
    public WindSeries carried(FlowModel.Transfer transfer, double heightM) {
        int size = wind.time().size();
        return new WindSeries(
                heightM,
                wind.time(),
                Column.generate(size, i -> wind.speedMs().has(i) ? speedMs(transfer, i) : Double.NaN),
                Column.generate(
                        size,
                        i -> wind.speedMs().has(i)
                                ? Directions.normalise(
                                        wind.directionDeg().get(i) + transfer.turningDegAt(directionDeg.get(i)))
                                : Double.NaN));
    }

    @Override
    public double moment(FlowModel.Transfer transfer, int order) {
        return order == 1
                ? overSectors(transfer, (speeds, ratio) -> ratio * speeds.weightedSpeedMs())
                : mean(transfer, speedMs -> power(speedMs, order));
    }

    @Override
    public double meanPowerKw(FlowModel.Transfer transfer, PowerCurve curve, double factor) {
        return overSectors(transfer, (speeds, ratio) -> speeds.weightedPowerKw(curve.rows(), factor * ratio));
    }

    @Override
    public IntFunction<double[]> shares(SpeedBins bins, double factor) {
        return requireNonNull(degreeShares.updateAndGet(
                        known -> known != null ? known : new DegreeShares(wind.speedMs(), directionDeg, weights)))
                .of(bins, factor);
    }

    @Override
    public List<Results.RoseSector> rose() {
        if (wind.directionDeg().count() == 0) {
            return List.of();
        }
        Sectors sectors = Sectors.TWELVE;
        double[] frequency = sumArcs(sectorsOfRecords(sectors), sectors.count(), 0);
        double[] speed = sumArcs(sectorsOfRecords(sectors), sectors.count(), 1);
        return IntStream.range(0, sectors.count())
                .mapToObj(s -> new Results.RoseSector(
                        sectors.centreDeg(s), 100 * frequency[s], frequency[s] > 0 ? speed[s] / frequency[s] : null))
                .toList();
    }

    @Override
    public void addTo(Binning binning, FlowModel.Transfer transfer, double share) {
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) > 0) {
                binning.add(
                        directionDeg.get(i) + transfer.turningDegAt(directionDeg.get(i)),
                        speedMs(transfer, i),
                        share * weights.get(i));
            }
        }
    }

    @Override
    public double[] arcMoments(int arcs, int order) {
        return arcMoments
                .computeIfAbsent(List.of(arcs, order), unused -> sumArcs(arcsOfRecords(arcs), arcs, order))
                .clone();
    }

    private double[] sumArcs(int[] arcOfRecord, int arcs, int order) {
        double[] moments = new double[arcs];
        Column speedMs = wind.speedMs();
        for (int i = 0; i < arcOfRecord.length; i++) {
            if (weights.get(i) > 0) {
                moments[arcOfRecord[i]] += weights.get(i) * power(speedMs.get(i), order);
            }
        }
        return moments;
    }

    private int[] arcsOfRecords(int arcs) {
        int[] all = new int[weights.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = arcOf(i, arcs);
        }
        return all;
    }

    /** Several times as fast as {@link Math#pow}. */
    private static double power(double speedMs, int order) {
        double power = 1;
        for (int i = 0; i < order; i++) {
            power *= speedMs;
        }
        return power;
    }

    @Override
    public double[][] arcShares(int arcs, SpeedBins bins) {
        double[][] shares = new double[arcs][bins.count()];
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) > 0) {
                bins.add(shares[arcOf(i, arcs)], wind.speedMs().get(i), weights.get(i));
            }
        }
        return shares;
    }

    private int arcOf(int record, int arcs) {
        return (int) (directionDeg.get(record) * arcs / 360) % arcs;
    }

    private double overSectors(FlowModel.Transfer transfer, ToDoubleBiFunction<SpeedSums, Double> part) {
        Column ratios = transfer.speedRatio();
        List<SpeedSums> sums = sumsBySector.computeIfAbsent(new Sectors(ratios.size()), this::sums);
        double sum = 0;
        for (int sector = 0; sector < ratios.size(); sector++) {
            sum += part.applyAsDouble(sums.get(sector), ratios.get(sector));
        }
        return sum;
    }

    private List<SpeedSums> sums(Sectors all) {
        return Stream.of(grouped(sectorsOfRecords(all), all.count()))
                .map(records -> new SpeedSums(records, wind.speedMs(), weights))
                .toList();
    }

    /** The records of each sector that have weight. */
    private int[][] grouped(int[] sectors, int count) {
        int[] sizes = new int[count];
        for (int i = 0; i < sectors.length; i++) {
            sizes[sectors[i]] += weights.get(i) > 0 ? 1 : 0;
        }
        int[][] groups = new int[count][];
        for (int sector = 0; sector < count; sector++) {
            groups[sector] = new int[sizes[sector]];
        }
        for (int i = sectors.length - 1; i >= 0; i--) {
            if (weights.get(i) > 0) {
                groups[sectors[i]][--sizes[sectors[i]]] = i;
            }
        }
        return groups;
    }

    private int[] sectorsOfRecords(Sectors sectors) {
        return sectorsOfRecords.computeIfAbsent(sectors, this::sectorsIn);
    }

    private int[] sectorsIn(Sectors all) {
        int[] sectors = new int[weights.size()];
        for (int i = 0; all.count() > 1 && i < sectors.length; i++) {
            sectors[i] = weights.get(i) > 0 ? all.indexOf(directionDeg.get(i)) : 0;
        }
        return sectors;
    }

    private double mean(FlowModel.Transfer transfer, DoubleUnaryOperator ofSpeed) {
        Column ratios = transfer.speedRatio();
        int[] sectors = sectorsOfRecords(new Sectors(ratios.size()));
        double sum = 0;
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) > 0) {
                sum += weights.get(i) * ofSpeed.applyAsDouble(wind.speedMs().get(i) * ratios.get(sectors[i]));
            }
        }
        return sum;
    }
}
