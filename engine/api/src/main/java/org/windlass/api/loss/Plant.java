package org.windlass.api.loss;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.read.ProjectFiles;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Turbine;
import org.windlass.api.site.TurbineType;
import org.windlass.api.wind.Series;

/**
 * A farm as a loss finds it before anything is calculated.
 *
 * @param types all that the project declares, used in the layout or not
 * @param clock the project's time zone, or else that of the mast
 * @param clockIsStated whether the project gives its time zone
 * @param place null in a project without a map
 * @param latitudeDeg null if there is neither a map nor a stated latitude
 * @param campaigns of the turbines' masts that have records, by how much they count, but those of all seasons first. The first gives the {@link Weather} its
 *     records; without any it has no time.
 * @param hasTemperature whether the {@link Weather} will have one
 */
public record Plant(
        List<Turbine> turbines,
        List<TurbineType> types,
        ZoneId clock,
        boolean clockIsStated,
        @Nullable LatLon place,
        @Nullable Double latitudeDeg,
        List<Campaign> campaigns,
        boolean hasTemperature,
        ProjectFiles files) {
    /**
     * What one mast measured.
     *
     * @param cleaned without the flagged records
     * @param rules the ids of its quality rules. One that lacked the sensors or the step that it needs has flagged nothing.
     */
    public record Campaign(String mast, Series cleaned, List<String> rules, List<FlaggedPeriod> flags) {}

    public Plant {
        turbines = List.copyOf(turbines);
        types = List.copyOf(types);
        campaigns = List.copyOf(campaigns);
    }
}
