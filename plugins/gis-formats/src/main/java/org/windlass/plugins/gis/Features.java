package org.windlass.plugins.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Heading;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.site.Position;

/** Gathers the features of a file, and makes a turbine of each point by rules that are the same for every format. */
final class Features {
    private static final int MOST_POINTS = 50_000;
    private static final int MOST_VALUES = 1_000_000;
    private static final double FARTHEST = 1e8;
    private static final Pattern NO_TURBINE = Pattern.compile(
            "(?<!\\p{L})((met|mess|wind)?mast|met.?tower|lidar|sodar|sub.?station|oss|umspannwerk|switchyard|compound)s?(?!\\p{L})",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern MAST_NAME = Pattern.compile("(mm|met)\\d{0,2}");

    private record Feature(List<Position> points, Location location) {}

    private final DataFile file;
    private final List<Feature> features = new ArrayList<>();
    private final Attributes attributes = new Attributes();
    private final Set<String> otherShapes = new TreeSet<>();
    private int points;
    private int values;
    private int passedOver;
    private int mixed;
    private int empty;

    Features(DataFile file) {
        this.file = file;
    }

    /** {@code others} names the feature's shapes that are no points. */
    void add(List<Position> positions, Set<String> others, Map<String, String> properties, Location at) {
        otherShapes.addAll(others);
        if (positions.isEmpty()) {
            passedOver += others.isEmpty() ? 0 : 1;
            empty += others.isEmpty() ? 1 : 0;
            return;
        }
        mixed += others.isEmpty() ? 0 : 1;
        points += positions.size();
        values += properties.size();
        checkSize(points, values, at);
        if (!positions.stream().allMatch(Features::fitsAMap)) {
            throw new InputException(
                    at,
                    "Feature " + (features.size() + 1) + " has coordinates that fit no map.",
                    "Move or delete the point.");
        }
        attributes.add(properties);
        features.add(new Feature(positions, at));
    }

    static void checkSize(long points, long values, Location at) {
        if (points > MOST_POINTS || values > MOST_VALUES) {
            throw new InputException(
                    at,
                    "The file is past the limit of " + MOST_POINTS + " points or " + MOST_VALUES
                            + " values of attributes.",
                    "Export only the project's turbines.");
        }
    }

    boolean couldBeDegrees() {
        return features.stream().flatMap(feature -> feature.points().stream()).allMatch(Features::couldBeDegrees);
    }

    static boolean fitsAMap(Position point) {
        return Math.abs(point.xM()) < FARTHEST && Math.abs(point.yM()) < FARTHEST;
    }

    static boolean couldBeDegrees(Position point) {
        return Math.abs(point.xM()) <= 360 && Math.abs(point.yM()) <= 90;
    }

    List<LayoutReader.Placement> placements(Findings findings) {
        if (features.isEmpty()) {
            throw new InputException(
                    file.at(0),
                    "The file holds no points" + (otherShapes.isEmpty() ? "" : ", only " + Words.list(otherShapes))
                            + ", so it is no layout.",
                    "Give a file with one point for each turbine.");
        }
        reportShapes(findings);
        List<String> names = attributes.names(findings);
        List<LayoutReader.Placement> placements = new ArrayList<>();
        List<String> suspects = new ArrayList<>();
        for (int row = 0; row < features.size(); row++) {
            Feature feature = features.get(row);
            String name = names.get(row);
            Double hubHeightM = attributes.hubHeightM(row, name, feature.location());
            for (int i = 0; i < feature.points().size(); i++) {
                placements.add(new LayoutReader.Placement(
                        feature.points().size() == 1 ? name : name + "-" + (i + 1),
                        feature.points().get(i),
                        hubHeightM,
                        attributes.type(row),
                        feature.location()));
            }
            if (attributes
                            .labels(row)
                            .anyMatch(label -> NO_TURBINE.matcher(label).find())
                    || MAST_NAME.matcher(Heading.keyOf(name)).matches()) {
                suspects.add(name);
            }
        }
        attributes.report(placements, findings);
        if (!suspects.isEmpty()) {
            findings.warning(
                    "These points look like masts or substations, yet they count as turbines and add to the energy: "
                            + Words.list(suspects) + ". Delete those that are no turbines.");
        }
        return placements;
    }

    private void reportShapes(Findings findings) {
        if (passedOver > 0) {
            findings.info("Only points are turbines. Passed over: " + Words.count(passedOver, "feature") + " with "
                    + Words.list(otherShapes) + ".");
        }
        if (mixed > 0) {
            findings.warning(
                    "In " + Words.count(mixed, "feature")
                            + ", a point stands beside a line or polygon. It counts as a turbine; delete it if it is only a label.");
        }
        if (empty > 0) {
            findings.warning("Passed over: " + Words.count(empty, "feature")
                    + " without a position. If a turbine is missing, give it its point.");
        }
    }
}
