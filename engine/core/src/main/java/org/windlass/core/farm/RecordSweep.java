package org.windlass.core.farm;

import java.util.Arrays;
import org.windlass.api.Column;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.SeriesResource;

/**
 * Solves the farm for each record in which every rotor has a wind. All resources are series on one time axis.
 *
 * <p>Records within the same tenth of a degree are solved together, each with its own speeds, in their mean direction.
 */
final class RecordSweep implements PowerSums.Sweep {

    private static final int MOST_RECORDS = 64;

    private final Duties duties;
    private final SeriesResource main;
    private final int[][] recordsByCell;
    private final DirectionSpread spread;
    private final CaseBlock block;
    private final double[] weights = new double[MOST_RECORDS];

    private RecordSweep(Farm farm, Duties duties, SeriesResource main, int[][] recordsByCell) {
        this.duties = duties;
        this.main = main;
        this.recordsByCell = recordsByCell;
        spread = DirectionSpread.of(0, farm.wakes().directionSigmaDeg());
        block = new CaseBlock(farm, duties, MOST_RECORDS * WindLevel.ALL.size());
    }

    static PowerSums sum(Farm farm, Duties duties) {
        SeriesResource main = (SeriesResource) farm.mainResource();
        int[][] recordsByCell = group(
                main,
                duties.all.stream()
                        .map(duty ->
                                ((SeriesResource) duty.wind().resource()).wind().speedMs())
                        .distinct()
                        .toArray(Column[]::new));
        return PowerSums.overCompass(farm.own(), () -> new RecordSweep(farm, duties, main, recordsByCell));
    }

    private static int[][] group(SeriesResource main, Column[] speedsMs) {
        return DirectionCells.group(main.wind().time().size(), record -> {
            boolean whole = main.weight(record) > 0;
            for (Column speedMs : speedsMs) {
                whole &= speedMs.has(record);
            }
            return whole ? main.directionDeg(record) : Double.NaN;
        });
    }

    @Override
    public void add(int degree, PowerSums sums) {
        for (int cell = degree * DirectionCells.A_DEGREE; cell < (degree + 1) * DirectionCells.A_DEGREE; cell++) {
            int[] records = recordsByCell[cell];
            for (int first = 0; first < records.length; first += MOST_RECORDS) {
                add(Arrays.copyOfRange(records, first, Math.min(records.length, first + MOST_RECORDS)), sums);
            }
        }
    }

    /** The cases are the records at the first level of the wind, then at the second, and so on. */
    private void add(int[] records, PowerSums sums) {
        for (int duty = 0; duty < duties.all.size(); duty++) {
            FreeWind wind = duties.all.get(duty).wind();
            double[] freeMs = block.freeMs(duty);
            for (int i = 0; i < records.length; i++) {
                double speedMs = ((SeriesResource) wind.resource()).speedMs(wind.transfer(), records[i]);
                for (int level = 0; level < WindLevel.ALL.size(); level++) {
                    freeMs[level * records.length + i] = speedMs * WindLevel.ALL.get(level).factor;
                }
            }
        }
        block.close(records.length * WindLevel.ALL.size());
        double directionDeg =
                duties.wakeDirectionDeg(DirectionCells.meanDeg(records, records.length, main::directionDeg));
        for (int offset = 0; offset < spread.size(); offset++) {
            for (int i = 0; i < records.length; i++) {
                weights[i] = spread.weights().get(offset) * main.weight(records[i]);
            }
            block.solve(directionDeg + spread.offsetsDeg().get(offset));
            for (int level = 0; level < WindLevel.ALL.size(); level++) {
                addLevel(
                        level * records.length,
                        records.length,
                        sums.freeKw(WindLevel.ALL.get(level)),
                        sums.lostKw(WindLevel.ALL.get(level)));
            }
        }
    }

    private void addLevel(int first, int count, double[] freeKw, double[] lostKw) {
        for (int rotor = 0; rotor < freeKw.length; rotor++) {
            double[] unwakedKw = block.freeKw(duties.of(rotor));
            double[] wakedKw = block.wakedKw(rotor);
            double free = 0;
            double lost = 0;
            for (int i = 0; i < count; i++) {
                free += weights[i] * unwakedKw[first + i];
                lost += weights[i] * (unwakedKw[first + i] - wakedKw[first + i]);
            }
            freeKw[rotor] += free;
            lostKw[rotor] += lost;
        }
    }
}
