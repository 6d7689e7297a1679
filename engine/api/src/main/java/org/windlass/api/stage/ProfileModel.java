package org.windlass.api.stage;

import org.windlass.api.Configurable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindClimate;
import org.windlass.api.wind.WindSeries;

/** Carries a mast's wind to other heights. */
public interface ProfileModel<O extends Record> extends Configurable<O> {
    /** A fitted profile. It may be applied to other records than those it was fitted to. */
    interface Profile {
        /**
         * The wind on the same time axis. A profile that does not reach the height returns the wind of another one,
         * and the flow model covers the rest.
         */
        WindSeries at(Series measured, double heightM, Findings findings);
    }

    /** The series is cleaned, and holds at least one speed. */
    Profile fit(Series measured, O options, Findings findings);

    /** The same as {@link Profile#at} for a ready climate. */
    default WindClimate carry(WindClimate climate, double heightM, O options, Findings findings) {
        throw new InputException(
                "The profile " + id() + " needs a time series, but the mast is a ready wind climate.",
                "Choose another profile method.");
    }
}
