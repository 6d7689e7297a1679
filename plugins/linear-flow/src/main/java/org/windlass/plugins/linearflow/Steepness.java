package org.windlass.plugins.linearflow;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.map.Raster;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.stage.FlowModel;
import org.windlass.stats.Ruggedness;

/** Warns where the ground is steeper than a linear model can follow. */
final class Steepness {
    private static final double MOST_USUAL_RIX = 0.02;
    private static final double NEAR_M = 500;

    private static final double UNDERFOOT_M = 50;

    private final Raster elevationM;
    private final Set<Point> landmarks;
    private final Set<Position> masts = new HashSet<>();

    /** Warns of the setting's masts and targets at once. */
    Steepness(FlowModel.Setting setting, Findings findings) {
        elevationM = setting.landscape().elevationM();
        landmarks = setting.targets().stream().map(FlowModel.Landmark::point).collect(Collectors.toSet());
        check(setting, findings);
        setting.masts().forEach(mast -> masts.add(mast.point().position()));
    }

    /** Of any other points, such as the nodes of a resource map. */
    void check(Collection<Point> points, Findings findings) {
        if (points.stream()
                .anyMatch(point -> !landmarks.contains(point)
                        && !masts.contains(point.position())
                        && Ruggedness.steepShare(elevationM, point.position(), UNDERFOOT_M) > 0.1)) {

            findings.warning(
                    "A resource map or a neighbour lies on ground with slopes above 30 %, where the flow separates. The linear flow model overstates the wind on its crests and in their lee.");
        }
    }

    private void check(FlowModel.Setting setting, Findings findings) {
        List<String> steep = Stream.concat(setting.masts().stream(), setting.targets().stream())
                .filter(landmark -> Ruggedness.rix(elevationM, landmark.point().position()) > MOST_USUAL_RIX
                        || Ruggedness.steepShare(elevationM, landmark.point().position(), NEAR_M) > MOST_USUAL_RIX)
                .map(FlowModel.Landmark::name)
                .distinct()
                .toList();
        if (!steep.isEmpty()) {
            findings.warning(
                    "The ground around " + Words.list(steep) + " is too steep for a linear flow model: over "
                            + Words.percent(MOST_USUAL_RIX)
                            + " of it, within 500 m or within 3.5 km (RIX), has a slope above 30 %."
                            + " The flow separates there. The model overstates the wind in the lee, and where ΔRIX is positive; where it is"
                            + " negative, the wind is understated. Measure where the ground is like the turbines', or use flow: openfoam.");
        }
    }
}
