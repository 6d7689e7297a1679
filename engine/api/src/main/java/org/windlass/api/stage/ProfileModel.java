package org.windlass.api.stage;

import java.time.ZoneOffset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Configurable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.site.Ground;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindClimate;
import org.windlass.api.wind.WindSeries;

/** Carries a mast's wind to other heights. */
public interface ProfileModel<O extends Record> extends Configurable<O> {
    /** A fitted profile. It may be applied to other records than those it was fitted to, from several threads at once. */
    interface Profile {
        /**
         * The wind on the same time axis, with a speed at least wherever all of {@link Series#heightsM} have one. A profile that does not reach the height returns the wind of another one,
         * and the flow model covers the rest.
         */
        WindSeries at(Series measured, double heightM, Findings findings);

        /** How well the method did on this mast, if it was tested. The vertical uncertainty rests on it. */
        default Optional<HeightTest> test() {
            return Optional.empty();
        }
    }

    /**
     * The prediction of a measured height that was hidden from the fit.
     *
     * @param fromM the greatest height that was left
     * @param error of the mean speed, as a fraction
     */
    record HeightTest(double fromM, double hiddenM, double error) {
        public HeightTest {
            if (!Double.isFinite(fromM + hiddenM + error)) {
                throw new IllegalArgumentException("A test of a height needs finite numbers");
            }
        }
    }

    /**
     * What is known of a mast beside its records.
     *
     * @param standardTime its clock, without summer time
     * @param place null in a project without a map
     * @param turbine the curve of most of the turbines that it serves, by which to weigh errors; null if it serves none
     * @param masts the series of all the project's masts by name, as {@link #fit} would get them
     * @param flowKnowsShear whether the flow model can cover a change of height from what it knows of the terrain
     */
    record Setting(
            ZoneOffset standardTime,
            @Nullable LatLon place,
            Ground ground,
            @Nullable PowerCurve turbine,
            Map<String, Series> masts,
            boolean flowKnowsShear) {
        public Setting {
            masts = Collections.unmodifiableMap(new LinkedHashMap<>(masts));
        }
    }

    /** The series is cleaned, holds at least one speed, and lacks the records that were filled in. */
    Profile fit(Series measured, Setting setting, O options, Findings findings);

    /** The same as {@link Profile#at} for a ready climate. */
    default WindClimate carry(WindClimate climate, double heightM, Setting setting, O options, Findings findings) {
        throw new InputException(
                "The profile " + id() + " needs a time series, but the mast is a ready wind climate.",
                "Choose another profile method.");
    }
}
