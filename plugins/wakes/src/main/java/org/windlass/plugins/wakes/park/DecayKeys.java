package org.windlass.plugins.wakes.park;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.wake.WakeModel;
import org.windlass.api.wake.WakeSource;
import org.windlass.api.wind.Sectors;

/** The ways to a wake decay other than one number. */
public record DecayKeys(
        @Option(
                doc =
                        "The wake decay (k) for each of any number of equal sectors of direction, clockwise from the one centred on north.",
                min = DecayKeys.LEAST,
                max = DecayKeys.MOST,
                unless = "decay_from")
        @Nullable
        List<Double> sectorDecays,

        @Option(
                doc =
                        "What each turbine's wake decay is derived from, by sector: roughness gives 0.5 / ln(hub height / roughness length), and turbulence a multiple of the intensity at its hub.")
        @Nullable
        Source decayFrom,

        @Option(
                doc =
                        "With decay_from: turbulence, the wake decay divided by the turbulence intensity as a fraction. Without it, 0.48.",
                min = 0.1,
                max = 2)
        @Nullable
        Double decayPerTurbulence) {
    static final double LEAST = 0.01;
    static final double MOST = 0.3;
    private static final double USUAL_PER_TURBULENCE = 0.48;

    public enum Source {
        ROUGHNESS,
        TURBULENCE
    }

    public DecayKeys {
        if (sectorDecays != null && sectorDecays.isEmpty()) {
            throw new InputException("sector_decays is empty.", "Give a decay for each sector, or remove it.");
        }
        if (decayPerTurbulence != null && decayFrom != Source.TURBULENCE) {
            throw new InputException(
                    "decay_per_turbulence has no effect.", "Add decay_from: turbulence, or remove it.");
        }
    }

    Set<WakeModel.Need> needs() {
        return decayFrom == null
                ? Set.of()
                : Set.of(decayFrom == Source.ROUGHNESS ? WakeModel.Need.ROUGHNESS : WakeModel.Need.TURBULENCE);
    }

    /** {@code decay} is null if one of these keys takes its place. */
    ToDoubleFunction<WakeSource> rule(@Nullable Double decay, Findings findings) {
        if (decayFrom == Source.ROUGHNESS) {
            return source -> 0.5 / Math.max(0.5 / MOST, Math.log(source.hubHeightM() / source.roughnessM()));
        }
        if (decayFrom == Source.TURBULENCE) {
            if (decayPerTurbulence == null) {
                findings.assumption("The wake decay is " + USUAL_PER_TURBULENCE
                        + " times the turbulence intensity (Melani et al. 2023).");
            }
            double factor = requireNonNullElse(decayPerTurbulence, USUAL_PER_TURBULENCE);
            return source -> Math.max(LEAST, Math.min(MOST, factor * source.turbulenceIntensity()));
        }
        if (sectorDecays != null) {
            List<Double> decays = sectorDecays;
            Sectors sectors = new Sectors(decays.size());
            return source -> decays.get(sectors.indexOf(source.directionDeg()));
        }
        double everywhere = requireNonNull(decay);
        return source -> everywhere;
    }
}
