package org.windlass.templates.profile;

import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindClimate;
import org.windlass.api.wind.WindSeries;

/**
 * Carries the wind from the nearest measured height by the neutral log law, in which speed grows as ln(z / z0).
 *
 * <pre>
 * profile: {method: example, roughness_m: 0.05}
 * </pre>
 */
@Extension
public final class Example implements ProfileModel<Example.Options> {

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "The roughness length z0.", byDefault = "0.03", min = 0.0001, max = 3)
            double roughnessM) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "The log law with a fixed roughness length.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Profile fit(Series measured, Setting setting, Options options, Findings findings) {
        if (measured.heightsM(Quantity.SPEED).size() > 1) {
            findings.warning(
                    "The mast's own shear is not used, so the wind at other heights may be off. Compare it with the profile auto.");
        }
        // The host may apply the profile to other records than those that it was fitted to.
        return (records, heightM, said) -> {
            WindSeries nearest = records.windNear(heightM);
            double ratio = ratio(nearest.heightM(), heightM, options);
            return new WindSeries(
                    heightM, nearest.time(), nearest.speedMs().map(speedMs -> ratio * speedMs), nearest.directionDeg());
        };
    }

    @Override
    public WindClimate carry(WindClimate climate, double heightM, Setting setting, Options options, Findings findings) {
        return climate.scaled(heightM, ratio(climate.heightM(), heightM, options));
    }

    private static double ratio(double fromM, double toM, Options options) {
        if (Math.min(fromM, toM) < 10 * options.roughnessM()) {
            throw new InputException(
                    "The log law does not hold as low as " + Words.plain(Math.min(fromM, toM)) + " m.",
                    "Use heights of at least ten times roughness_m.");
        }
        return Math.log(toM / options.roughnessM()) / Math.log(fromM / options.roughnessM());
    }
}
