package org.windlass.plugins.wasp;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.map.Atlas;
import org.windlass.api.read.AtlasReader;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Element;
import org.windlass.api.site.LatLon;
import org.windlass.api.wind.WindClimate;

/** WAsP's generalised wind climate as XML: a rose of Weibull distributions for each roughness and height. */
@Extension
public final class GwcReader implements AtlasReader {

    private static final String EXPORT_AGAIN = "Export the climate again, or as a .lib file.";

    @Override
    public String id() {
        return "gwc";
    }

    @Override
    public String description() {
        return "WAsP's generalised wind climate in XML (.gwc).";
    }

    @Override
    public Match recognise(DataFile file) {
        return XmlFormat.match(file, "RveaGeneralisedMeanWindClimate");
    }

    @Override
    public Atlas read(DataFile file, Findings findings) {
        Element root = file.xml();
        List<Element> roses = root.all("WindAtlasWeibullWindRose");
        Bounds.check(
                "The number of wind roses",
                roses.size(),
                1,
                GeneralisedClimate.MOST_LEVELS * GeneralisedClimate.MOST_LEVELS,
                root.location());
        List<Element> firstWinds = winds(roses.get(0));
        Bounds.check(
                "The number of sectors",
                firstWinds.size(),
                1,
                ObservedClimate.MOST_SECTORS,
                roses.get(0).location());
        NavigableMap<Double, NavigableMap<Double, WindClimate>> table = new TreeMap<>();
        for (Element rose : roses) {
            double roughnessM = GeneralisedClimate.roughnessM(roughness(rose, root), rose.location());
            double heightM = GeneralisedClimate.heightM(height(rose, root), rose.location());
            double firstCentreDeg = XmlFormat.centreDeg(firstWinds.get(0));
            List<GeneralisedClimate.Stated> sectors = sectors(rose, firstWinds.size(), firstCentreDeg);
            WindClimate climate = GeneralisedClimate.climate(heightM, firstCentreDeg, sectors);
            GeneralisedClimate.checkSum(
                    file,
                    roughnessM,
                    sectors.stream()
                            .mapToDouble(GeneralisedClimate.Stated::frequency)
                            .sum(),
                    1,
                    findings);
            if (table.computeIfAbsent(roughnessM, key -> new TreeMap<>()).put(heightM, climate) != null) {
                throw new InputException(
                        rose.location(),
                        "There are two roses for " + Words.plain(heightM) + " m over a roughness of "
                                + Words.plain(roughnessM) + " m.",
                        EXPORT_AGAIN);
            }
        }
        if (table.values().stream().map(Map::keySet).distinct().count() > 1) {
            throw new InputException(
                    root.location(), "The roughnesses do not all have roses at the same heights.", EXPORT_AGAIN);
        }
        XmlFormat.checkCount(root, "CountOfSectors", firstWinds.size());
        XmlFormat.checkCount(root, "CountOfReferenceRoughnessLengths", table.size());
        XmlFormat.checkCount(root, "CountOfReferenceHeights", roses.size() / table.size());
        return new Atlas(
                table.entrySet().stream()
                        .map(entry -> new Atlas.RoughnessClass(
                                entry.getKey(), List.copyOf(entry.getValue().values())))
                        .toList(),
                place(root));
    }

    private static List<Element> winds(Element rose) {
        return rose.all("WeibullWind").stream()
                .sorted(Comparator.comparingDouble(XmlFormat::centreDeg))
                .toList();
    }

    private static List<GeneralisedClimate.Stated> sectors(Element rose, int count, double firstCentreDeg) {
        List<Element> winds = winds(rose);
        if (winds.size() != count
                || IntStream.range(0, count)
                        .anyMatch(s -> Math.abs(XmlFormat.centreDeg(winds.get(s)) - firstCentreDeg - s * 360.0 / count)
                                > XmlFormat.ROUNDING_DEG)) {
            throw new InputException(
                    rose.location(),
                    "This rose does not have " + count + " equal sectors from " + Words.plain(firstCentreDeg) + "°.",
                    "Export the climate with the same equal sectors in every rose.");
        }
        return winds.stream()
                .map(wind -> new GeneralisedClimate.Stated(
                        wind.number("SectorFrequency"),
                        wind.number("WeibullA"),
                        wind.number("WeibullK"),
                        wind.location(),
                        wind.location(),
                        wind.location()))
                .toList();
    }

    private static double roughness(Element rose, Element root) {
        return XmlFormat.number(rose, "RoughnessLength")
                .or(() -> XmlFormat.number(rose, "ReferenceRoughnessLength"))
                .orElseGet(() -> listed(
                                rose,
                                rose.attribute("RoughnessLengthNumber").isPresent()
                                        ? "RoughnessLengthNumber"
                                        : "ReferenceRoughnessLengthNumber",
                                root,
                                "RoughnessLength")
                        .number("AerodynamicRoughnessLengthMetres"));
    }

    private static double height(Element rose, Element root) {
        return XmlFormat.number(rose, "ReferenceHeight")
                .orElseGet(() ->
                        listed(rose, "ReferenceHeightNumber", root, "Height").number("HeightAglMetres"));
    }

    /** In some versions a rose only has the numbers of its roughness and height in a list of standard conditions. */
    private static Element listed(Element rose, String attribute, Element root, String name) {
        List<Element> list = root.all("StandardConditions").stream()
                .flatMap(conditions -> conditions.all(name).stream())
                .toList();
        if (list.isEmpty()) {
            throw new InputException(rose.location(), "This rose does not state its " + name + ".", EXPORT_AGAIN);
        }
        return list.get((int) Bounds.check(attribute, rose.number(attribute), 1, list.size(), rose.location()) - 1);
    }

    private static @Nullable LatLon place(Element root) {
        return Stream.of("RveaLatitudeLongitudeCoordinate", "RveaAnemometerSiteDetails")
                .flatMap(name -> root.all(name).stream())
                .map(site -> ObservedClimate.place(degrees(site, "Latitude"), degrees(site, "Longitude")))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static double degrees(Element site, String name) {
        return XmlFormat.number(site, name + "Degrees")
                .or(() -> site.child(name).flatMap(angle -> XmlFormat.number(angle, "Degrees")))
                .orElse(Double.NaN);
    }
}
