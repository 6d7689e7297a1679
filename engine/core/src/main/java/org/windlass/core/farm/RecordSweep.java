package org.windlass.core.farm;

import org.windlass.api.site.PowerCurve;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.SeriesResource;

/** Solves the farm for each record in which every rotor has a wind. All resources are series on one time axis. */
final class RecordSweep implements PowerSums.Sweep {
    private final Farm farm;
    private final SeriesResource main;
    private final FarmSolver solver;
    private final double[] freeMs;

    private RecordSweep(Farm farm, SeriesResource main) {
        this.farm = farm;
        this.main = main;
        solver = new FarmSolver(
                farm.rotors(),
                farm.wake(),
                WindLevel.ALL.stream().mapToDouble(level -> level.factor).toArray());
        freeMs = new double[farm.size()];
    }

    static PowerSums sum(Farm farm) {
        SeriesResource main = (SeriesResource) farm.mainResource();
        return PowerSums.overCompass(farm.size(), () -> new RecordSweep(farm, main));
    }

    @Override
    public void add(int degree, PowerSums sums) {
        main.records(degree).forEach(record -> addRecord(record, sums));
    }

    private void addRecord(int record, PowerSums sums) {
        for (int rotor = 0; rotor < freeMs.length; rotor++) {
            FreeWind wind = farm.winds().get(rotor);
            SeriesResource series = (SeriesResource) wind.resource();
            if (!series.wind().speedMs().has(record)) {
                return;
            }
            freeMs[rotor] = series.speedMs(wind.transfer(), record);
        }
        solver.solve(farm.wakeDirectionDeg(main.directionDeg(record)), freeMs);
        double weight = main.weight(record);
        for (int rotor = 0; rotor < freeMs.length; rotor++) {
            PowerCurve curve = farm.rotors().get(rotor).curve();
            for (int c = 0; c < WindLevel.ALL.size(); c++) {
                WindLevel level = WindLevel.ALL.get(c);
                sums.add(
                        level,
                        rotor,
                        weight * curve.powerKw(freeMs[rotor] * level.factor),
                        weight * curve.powerKw(solver.speedMs(rotor, c)));
            }
        }
    }
}
