package org.windlass.plugins.airdensity;

import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.NoOptions;
import org.windlass.api.stage.AirDensityModel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.Series;

/**
 * The gas law with water vapour. The relative humidity of the nearest hygrometer holds at all heights.
 *
 * @see "IEC 61400-12-1"
 */
@Extension
public final class HumidAir implements AirDensityModel<NoOptions> {
    private static final double UNKNOWN_HUMIDITY = 0.5;

    @Override
    public String id() {
        return "humid-air";
    }

    @Override
    public String description() {
        return "The gas law with water vapour, from the mast's temperature, pressure and humidity, or else the standard atmosphere and 50 % (IEC 61400-12-1).";
    }

    @Override
    public Class<NoOptions> optionsType() {
        return NoOptions.class;
    }

    @Override
    public Density density(
            @Nullable Series measured, double mastGroundM, double altitudeM, NoOptions options, Findings findings) {
        if (measured == null || measured.heightsM(Quantity.HUMIDITY).isEmpty()) {
            findings.assumption("No humidity is measured, so it is taken as 50 %.");
            return GasLaw.density(
                    measured, mastGroundM, altitudeM, UNKNOWN_HUMIDITY, record -> UNKNOWN_HUMIDITY, findings);
        }
        Column humidity = measured.at(
                        Quantity.HUMIDITY,
                        measured.nearestHeightM(Quantity.HUMIDITY, altitudeM - mastGroundM)
                                .orElseThrow())
                .map(share -> Math.max(0, Math.min(1, share)));
        double mean = Seasons.mean(measured.time(), humidity);
        return GasLaw.density(
                measured,
                mastGroundM,
                altitudeM,
                mean,
                record -> humidity.has(record) ? humidity.get(record) : mean,
                findings);
    }
}
