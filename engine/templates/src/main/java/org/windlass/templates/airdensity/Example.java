package org.windlass.templates.airdensity;

import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.read.Unit;
import org.windlass.api.stage.AirDensityModel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;

/**
 * The dry air of the standard atmosphere, which cools by 6.5 K per kilometre, from a stated temperature at sea level.
 *
 * <pre>
 * energy:
 *   air_density: {method: example, sea_level_temperature_c: 9}
 * </pre>
 */
@Extension
public final class Example implements AirDensityModel<Example.Options> {
    private static final double SEA_LEVEL_PA = 101_325;
    private static final double LAPSE_K_M = 0.0065;
    private static final double GRAVITY_M_S2 = 9.80665;
    private static final double GAS_CONSTANT_J_KG_K = 287.053;

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "The annual mean temperature at sea level.", byDefault = "15", min = -30, max = 40)
            double seaLevelTemperatureC) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "The standard atmosphere (ISO 2533) with a stated temperature.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Density density(
            @Nullable Series measured, double mastGroundM, double altitudeM, Options options, Findings findings) {
        if (measured != null && !measured.channels(Quantity.TEMPERATURE).isEmpty()) {
            findings.warning("The measured temperature is not used. Check sea_level_temperature_c against it.");
        }
        double seaLevelK = Unit.CELSIUS.toInternal(options.seaLevelTemperatureC());
        double airK = seaLevelK - LAPSE_K_M * altitudeM;
        double pressurePa = SEA_LEVEL_PA * Math.pow(airK / seaLevelK, GRAVITY_M_S2 / (GAS_CONSTANT_J_KG_K * LAPSE_K_M));
        return new Density(pressurePa / (GAS_CONSTANT_J_KG_K * airK), null);
    }
}
