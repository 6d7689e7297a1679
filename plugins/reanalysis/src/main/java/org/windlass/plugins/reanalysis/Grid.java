package org.windlass.plugins.reanalysis;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.site.LatLon;
import org.windlass.plugins.reanalysis.netcdf.Contents;

/** The nodes of a file, and the choice among them. */
interface Grid {
    /** How far a place may be from a node that belongs to no grid, before a warning. */
    double FAR_KM = 50;

    /** The dimensions that tell nodes apart, with their lengths. */
    Map<String, Integer> lengths();

    /** Of ties the southern, then the western. */
    Spot middle();

    Spot nearest(LatLon place);

    /** Whether the place is outside by more than a cell. Single points have no cells, so never for them. */
    boolean excludes(LatLon place);

    /** Bilinear. Empty if the place is in no cell. */
    Optional<Spot> interpolated(LatLon place);

    /** Whether the nodes are single points, without cells between them. */
    boolean isScattered();

    default int nodes() {
        return (int) Math.min(
                Integer.MAX_VALUE,
                lengths().values().stream().mapToLong(length -> length).reduce(1, (a, b) -> a * b));
    }

    /** Empty if the file has no latitude and longitude. */
    static Optional<Grid> of(Contents contents, String timeDimension) {
        return Coordinate.latitude(contents, timeDimension)
                .flatMap(latitude -> Coordinate.longitude(contents, timeDimension)
                        .map(longitude -> {
                            if (latitude.lengths().size() <= 1
                                    && longitude.lengths().size() <= 1
                                    && Collections.disjoint(latitude.dimensions(), longitude.dimensions())) {
                                return new RegularGrid(latitude, longitude);
                            }
                            if (latitude.lengths().size() <= 2
                                    && latitude.dimensions().equals(longitude.dimensions())
                                    && latitude.lengths().equals(longitude.lengths())) {
                                return new CurvedGrid(latitude, longitude);
                            }
                            throw new InputException(
                                    "The latitudes and longitudes of the file do not form a grid.",
                                    "Save the series of one node in a file of its own.");
                        }));
    }

    default Spot choose(@Nullable LatLon wanted, boolean interpolate, Findings findings) {
        if (wanted == null) {
            Spot middle = middle();
            findings.info(
                    nodes() == 1
                            ? "The series is that of the file's one node, at " + Globe.words(middle.place()) + "."
                            : "No place is given, so the series is that of the node nearest the middle of the grid, at "
                                    + Globe.words(middle.place()) + ".");
            return middle;
        }
        Spot nearest = nearest(wanted);
        double distanceKm = Globe.distanceKm(wanted, nearest.place());
        String node = Globe.words(nearest.place()) + ", " + Words.fixed(distanceKm, 1) + " km";
        if (excludes(wanted)) {
            throw new InputException(
                    "The place " + Globe.words(wanted) + " is outside the file's grid. The nearest node is at " + node
                            + " away.",
                    "Check the first mast's position, or download the area of the site. Another place is named by grid: {latitude_deg: …, longitude_deg: …}, negative to the south and west.");
        }
        Optional<Spot> between = interpolate ? interpolated(wanted) : Optional.empty();
        if (between.isPresent()) {
            findings.info("The series is interpolated to " + Globe.words(wanted) + " from "
                    + Words.count(between.get().corners().size(), "node") + ". The nearest is at " + node + " away.");
            return between.get();
        }
        findings.info("The series is that of the " + (nodes() == 1 ? "file's one" : "nearest") + " node, at " + node
                + " from " + Globe.words(wanted) + ".");
        if (interpolate && nodes() > 1) {
            findings.warning("No cell of the grid holds " + Globe.words(wanted)
                    + ", so the nearest node is taken and nothing is interpolated."
                    + " Download an area with nodes on all sides of the place.");
        }
        if (isScattered() && distanceKm > FAR_KM) {
            findings.warning("The series is for " + node + " from " + Globe.words(wanted)
                    + ". Check that it is the right file.");
        }
        return nearest;
    }
}
