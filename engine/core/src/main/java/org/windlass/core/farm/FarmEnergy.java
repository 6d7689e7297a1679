package org.windlass.core.farm;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.windlass.api.Column;
import org.windlass.api.site.PowerCurve;
import org.windlass.core.resource.FreeWind;

/**
 * Annual energy per rotor. The gross energy is integrated without bins. The flow cases give only the share of it that
 * the wakes leave, so the error of their bins cancels.
 *
 * @param sensitivity the relative change of the farm's waked energy per relative change of speed
 */
public record FarmEnergy(Column grossGwh, Column afterWakesGwh, double sensitivity) {
    private record Duty(FreeWind wind, PowerCurve curve) {}

    public static FarmEnergy stationary(Farm farm, double hoursPerYear) {
        return of(farm, StationarySweep.sum(farm), hoursPerYear);
    }

    /** Every resource must be a series, and all on one time axis. */
    public static FarmEnergy byRecord(Farm farm, double hoursPerYear) {
        return of(farm, RecordSweep.sum(farm), hoursPerYear);
    }

    private static FarmEnergy of(Farm farm, PowerSums sums, double hoursPerYear) {
        Function<WindLevel, Column> gross = level -> {
            Map<Duty, Double> known = new HashMap<>();
            return Column.generate(
                    farm.size(),
                    i -> hoursPerYear
                            / 1e6
                            * known.computeIfAbsent(
                                    new Duty(
                                            farm.winds().get(i),
                                            farm.rotors().get(i).curve()),
                                    duty -> duty.wind()
                                            .resource()
                                            .meanPowerKw(duty.wind().transfer(), duty.curve(), level.factor)));
        };
        Column grossGwh = gross.apply(WindLevel.ACTUAL);
        Column wakedGwh = waked(grossGwh, sums, WindLevel.ACTUAL);
        double total = wakedGwh.present().sum();
        double change = waked(gross.apply(WindLevel.STRONGER), sums, WindLevel.STRONGER)
                        .present()
                        .sum()
                - waked(gross.apply(WindLevel.WEAKER), sums, WindLevel.WEAKER)
                        .present()
                        .sum();
        return new FarmEnergy(
                grossGwh,
                wakedGwh,
                total > 0 ? change / total / (WindLevel.STRONGER.factor - WindLevel.WEAKER.factor) : 0);
    }

    private static Column waked(Column grossGwh, PowerSums sums, WindLevel level) {
        return Column.generate(grossGwh.size(), i -> grossGwh.get(i) * sums.efficiency(level, i));
    }
}
