package org.windlass.core.farm;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windlass.api.Column;

/**
 * Annual energy for each of a farm's own rotors. The gross energy is integrated without bins, and the flow cases give only
 * what the wakes take of it.
 *
 * @param slopeGwh the change of the waked energy per relative change of speed
 * @param lostGwh what the flow cases of each of twelve sectors take
 */
public record FarmEnergy(Column grossGwh, Column afterWakesGwh, Column slopeGwh, List<Column> lostGwh) {
    public static FarmEnergy stationary(Farm farm, double hoursPerYear) {
        Duties duties = new Duties(farm);
        PowerSums sums = StationarySweep.sum(farm, duties, null);
        return of(
                farm,
                duties,
                level -> exactKw(farm, duties, level.factor),
                (level, grossKw) -> Column.of(sums.lostKw(level)),
                sums,
                hoursPerYear);
    }

    /** As other programs do it: the gross energy too comes from the multiples of a step, each with the share of the time that is nearest to it. */
    public static FarmEnergy onGrid(Farm farm, double stepMs, double hoursPerYear) {
        Duties duties = new Duties(farm);
        PowerSums sums = StationarySweep.sum(farm, duties, stepMs);
        return of(
                farm,
                duties,
                level -> Column.of(sums.freeKw(level)),
                (level, grossKw) -> Column.of(sums.lostKw(level)),
                sums,
                hoursPerYear);
    }

    /** Every resource must be a series, and all on one time axis. Records in which a rotor has no wind lose the same share as the others. */
    public static FarmEnergy byRecord(Farm farm, double hoursPerYear) {
        Duties duties = new Duties(farm);
        PowerSums sums = RecordSweep.sum(farm, duties);
        return of(
                farm,
                duties,
                level -> exactKw(farm, duties, level.factor),
                (level, grossKw) -> Column.generate(
                        farm.own(),
                        i -> sums.freeKw(level)[i] > 0
                                ? grossKw.get(i) * sums.lostKw(level)[i] / sums.freeKw(level)[i]
                                : 0),
                sums,
                hoursPerYear);
    }

    /** The relative change of the farm's waked energy per relative change of speed. */
    public double sensitivity() {
        double total = afterWakesGwh.present().sum();
        return total > 0 ? slopeGwh.present().sum() / total : 0;
    }

    /** The same of one rotor. */
    public double sensitivity(int rotor) {
        return afterWakesGwh.get(rotor) > 0 ? slopeGwh.get(rotor) / afterWakesGwh.get(rotor) : 0;
    }

    /** With factors by rotor, on the gross and on the waked energy. */
    public FarmEnergy scaled(Column gross, Column waked) {
        return combined(
                new FarmEnergy(gross, waked, waked, Collections.nCopies(lostGwh.size(), waked)),
                (own, factor) -> own * factor);
    }

    /** With a weight for each rotor. */
    public FarmEnergy weighted(Column weights) {
        return scaled(weights, weights);
    }

    public FarmEnergy plus(FarmEnergy other) {
        return combined(other, Double::sum);
    }

    private FarmEnergy combined(FarmEnergy other, DoubleBinaryOperator operator) {
        Function<Function<FarmEnergy, Column>, Column> each = part -> Column.generate(
                grossGwh.size(),
                i -> operator.applyAsDouble(
                        part.apply(this).get(i), part.apply(other).get(i)));
        return new FarmEnergy(
                each.apply(FarmEnergy::grossGwh),
                each.apply(FarmEnergy::afterWakesGwh),
                each.apply(FarmEnergy::slopeGwh),
                IntStream.range(0, lostGwh.size())
                        .mapToObj(sector -> each.apply(energy -> energy.lostGwh.get(sector)))
                        .toList());
    }

    private static FarmEnergy of(
            Farm farm,
            Duties duties,
            Function<WindLevel, Column> gross,
            BiFunction<WindLevel, Column, Column> lost,
            PowerSums sums,
            double hoursPerYear) {
        double gwhPerKw = hoursPerYear / 1e6;
        BiFunction<WindLevel, Column, Column> wakedGwh = (level, grossKw) -> {
            Column lostKw = lost.apply(level, grossKw);
            return Column.generate(grossKw.size(), i -> gwhPerKw * Math.max(0, grossKw.get(i) - lostKw.get(i)));
        };
        Column grossKw = gross.apply(WindLevel.ACTUAL);
        Column waked = wakedGwh.apply(WindLevel.ACTUAL, grossKw);
        return new FarmEnergy(
                grossKw.map(powerKw -> gwhPerKw * powerKw),
                waked,
                Slopes.of(
                        wakedGwh.apply(WindLevel.WEAKER, gross.apply(WindLevel.WEAKER)),
                        waked,
                        wakedGwh.apply(WindLevel.STRONGER, gross.apply(WindLevel.STRONGER)),
                        factor -> exactKw(farm, duties, factor)),
                sums.lostBySectorKw().stream()
                        .map(lostKw -> lostKw.map(powerKw -> gwhPerKw * powerKw))
                        .toList());
    }

    private static Column exactKw(Farm farm, Duties duties, double factor) {
        double[] powersKw = duties.own.parallelStream()
                .mapToDouble(
                        duty -> duty.wind().resource().meanPowerKw(duty.wind().transfer(), duty.curve(), factor))
                .toArray();
        return Column.generate(farm.own(), rotor -> powersKw[duties.of(rotor)]);
    }
}
