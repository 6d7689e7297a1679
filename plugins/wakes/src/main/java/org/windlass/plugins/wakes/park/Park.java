package org.windlass.plugins.wakes.park;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Inline;
import org.windlass.api.Option;
import org.windlass.api.wake.WakeModel;

/**
 * The original PARK: {@link Jensen}'s wake with a ground image. The paper can be read in two ways.
 *
 * @see "Katic, Højstrup and Jensen (1986)"
 */
@Extension
public final class Park implements WakeModel<Park.Options> {
    public record Options(
            @Option(
                    doc = "Growth of the wake's radius per metre downwind (k): 0.075 on land, 0.05 at sea.",
                    byDefault = "0.075",
                    min = DecayKeys.LEAST,
                    max = DecayKeys.MOST,
                    unless = {"sector_decays", "decay_from"})
            @Nullable
            Double decay,

            @Inline DecayKeys others,

            @Option(
                    doc =
                            "How the original paper is read: with free-stream a wake's deficit starts from the free wind, and with incident from the speed at the already waked rotor.",
                    byDefault = "free-stream")
            Reading reading) {}

    public enum Reading {
        FREE_STREAM,
        INCIDENT
    }

    @Override
    public String id() {
        return "park";
    }

    @Override
    public String description() {
        return "Jensen's top-hat wakes with a ground image, added as squares (Katic et al. 1986).";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Preset preset() {
        return new Preset("root-sum-square", "disc", true);
    }

    @Override
    public Set<Need> needs(Options options) {
        return options.others().needs();
    }

    @Override
    public Deficit configure(Options options, Findings findings) {
        return new Jensen(
                options.others().rule(options.decay(), findings),
                options.reading() == Reading.INCIDENT ? Jensen.Strength.INCIDENT : Jensen.Strength.OF_FREE);
    }
}
