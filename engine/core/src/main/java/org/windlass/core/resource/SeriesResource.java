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
                : mean(transfer, speedMs -> Math.pow(speedMs, order));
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
        double[] frequency = new double[sectors.count()];
        double[] speed = new double[sectors.count()];
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) > 0) {
                int sector = sectors.indexOf(directionDeg.get(i));
                frequency[sector] += weights.get(i);
                speed[sector] += weights.get(i) * wind.speedMs().get(i);
            }
        }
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
                .computeIfAbsent(List.of(arcs, order), unused -> sumArcs(arcs, order))
                .clone();
    }

    private double[] sumArcs(int arcs, int order) {
        double[] moments = new double[arcs];
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) > 0) {
                moments[arcOf(i, arcs)] +=
                        weights.get(i) * Math.pow(wind.speedMs().get(i), order);
            }
        }
        return moments;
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
        int[] sectors = sectorsOfRecords(all);
        List<IntStream.Builder> groups =
                Stream.generate(IntStream::builder).limit(all.count()).toList();
        for (int i = 0; i < sectors.length; i++) {
            if (weights.get(i) > 0) {
                groups.get(sectors[i]).add(i);
            }
        }
        return groups.stream()
                .map(group -> new SpeedSums(group.build().toArray(), wind.speedMs(), weights))
                .toList();
    }

    private int[] sectorsOfRecords(Sectors sectors) {
        return sectorsOfRecords.computeIfAbsent(
                sectors,
                all -> IntStream.range(0, weights.size())
                        .map(i -> weights.get(i) > 0 ? all.indexOf(directionDeg.get(i)) : 0)
                        .toArray());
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
