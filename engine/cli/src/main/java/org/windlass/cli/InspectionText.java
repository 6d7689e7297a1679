package org.windlass.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Words;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Lattice;
import org.windlass.api.results.Finding;
import org.windlass.api.results.Results;
import org.windlass.api.site.LatLon;
import org.windlass.api.wind.Quantity;
import org.windlass.core.inspect.Facts;
import org.windlass.core.inspect.Inspection;
import org.windlass.io.text.Stamps;

/** An inspection for people to read. */
final class InspectionText {
    private final List<String> lines = new ArrayList<>();

    private InspectionText() {}

    static List<String> of(Inspection inspection) {
        InspectionText text = new InspectionText();
        Facts facts = inspection.facts();
        text.lines.add("Kind: " + Words.keyword(facts.kind())
                + (inspection.readers().isEmpty() ? "" : ", read as " + Words.list(inspection.readers())));
        if (facts instanceof Facts.OfSeries series) {
            text.add(series);
        } else if (facts instanceof Facts.OfClimate climate) {
            text.add(climate);
        } else if (facts instanceof Facts.OfTurbine turbine) {
            text.add(turbine);
        } else if (facts instanceof Facts.OfLayout layout) {
            text.add(layout);
        } else if (facts instanceof Facts.OfMasts masts) {
            masts.masts().forEach(text::add);
        } else if (facts instanceof Facts.OfMap map) {
            text.add(map);
        } else if (facts instanceof Facts.OfAreas areas) {
            text.add(areas);
        } else if (facts instanceof Facts.OfAtlas atlas) {
            text.add(atlas);
        } else if (facts instanceof Facts.OfResources resources) {
            text.add(resources);
        } else if (facts instanceof Facts.OfLog log) {
            text.fact("Periods", String.valueOf(log.periods()));
            text.fact("Sensors", Words.list(log.sensors()));
            text.fact("Reasons", Words.list(log.reasons()));
        }
        List<String> notes = Stream.concat(
                        inspection.findings().stream()
                                .filter(finding -> finding.level() == Finding.Level.INFO)
                                .map(Finding::message),
                        inspection.assumptions().stream().map(Results.Assumption::message))
                .toList();
        if (!notes.isEmpty()) {
            text.lines.add("");
            text.lines.addAll(notes);
        }
        return text.lines;
    }

    private void add(Facts.OfSeries series) {
        fact(
                "Records",
                series.records() + " in steps of " + Stamps.step(series.stepS()) + ", from " + series.from() + " until "
                        + series.until());
        fact(
                "Clock",
                requireNonNullElse(series.timeZone(), "zone not stated") + ", stamps at the "
                        + Words.keyword(series.stamps()) + " of the interval");
        fact("Place", place(series.place()));
        table(
                List.of("Column", "Measures", "Height (m)", "Valid", "Mean", "Min", "Max", "Unit", "Also"),
                series.channels(),
                channel -> List.of(
                        channel.column(),
                        channel.measures() == null
                                ? ""
                                : Words.keyword(channel.measures()) + (channel.guessed() ? "?" : ""),
                        plain(channel.heightM()),
                        String.valueOf(channel.valid()),
                        fixed(channel.mean(), channel.measures() == Quantity.DIRECTION ? 1 : 3),
                        fixed(channel.min(), 2),
                        fixed(channel.max(), 2),
                        requireNonNullElse(channel.unit(), ""),
                        ((channel.sdColumn() == null ? "" : "sd ")
                                        + (channel.minColumn() == null ? "" : "min ")
                                        + (channel.maxColumn() == null ? "" : "max ")
                                        + (channel.availabilityColumn() == null ? "" : "availability"))
                                .strip()));
        if (series.channels().stream().anyMatch(Facts.ChannelFacts::guessed)) {
            lines.add("A ? marks a quantity and a height that are guessed from the column's name.");
        }
    }

    private void add(Facts.OfClimate climate) {
        fact("Height (m)", climate.heightM() == null ? "not stated" : plain(climate.heightM()));
        fact("Mean speed (m/s)", fixed(climate.meanSpeedMs(), 3));
        fact("Power density (W/m²)", fixed(climate.powerDensityWM2(), 0));
        fact("Place", place(climate.place()));
        table(
                List.of("Sector (°)", "Frequency (%)", "Mean (m/s)", "A (m/s)", "k"),
                climate.sectors(),
                sector -> List.of(
                        plain(sector.centreDeg()),
                        fixed(sector.frequencyPercent(), 1),
                        fixed(sector.meanSpeedMs(), 2),
                        fixed(sector.weibullAMs(), 2),
                        fixed(sector.weibullK(), 2)));
    }

    private void add(Facts.OfTurbine turbine) {
        fact("Name", turbine.name());
        fact("Rotor diameter (m)", turbine.rotorDiameterM() == null ? "not stated" : plain(turbine.rotorDiameterM()));
        fact("Hub height (m)", plain(turbine.hubHeightM()));
        fact("Rated power (kW)", plain(turbine.ratedKw()));
        fact(
                "Air densities (kg/m³)",
                turbine.airDensitiesKgM3().stream().map(Words::plain).collect(joining(", ")));
        fact("Modes", String.join("; ", turbine.modes()));
        fact("Models", turbine.models().size() > 1 ? String.join("; ", turbine.models()) : "");
        table(
                List.of("Speed (m/s)", "Power (kW) at 1.225 kg/m³", "Ct"),
                turbine.curve(),
                row -> List.of(fixed(row.speedMs(), 2), fixed(row.powerKw(), 1), fixed(row.ct(), 3)));
    }

    private void add(Facts.OfLayout layout) {
        fact("Turbines", String.valueOf(layout.turbines().size()));
        crs(layout.crs());
        table(
                List.of("Name", "East", "North", "Hub (m)", "Type"),
                layout.turbines(),
                turbine -> List.of(
                        turbine.name(),
                        plain(turbine.x()),
                        plain(turbine.y()),
                        plain(turbine.hubHeightM()),
                        requireNonNullElse(turbine.type(), "")));
    }

    private void add(Facts.MastFacts mast) {
        fact("Mast", mast.name());
        fact("Place", place(mast.place()));
        fact("Clock", requireNonNullElse(mast.timeZone(), "zone not stated"));
        table(
                List.of("Column", "Measures", "Height (m)", "Boom (°)", "From", "Until"),
                mast.sensors(),
                sensor -> List.of(
                        sensor.column(),
                        Words.keyword(sensor.measures()),
                        plain(sensor.heightM()),
                        plain(sensor.boomDeg()),
                        requireNonNullElse(sensor.from(), ""),
                        requireNonNullElse(sensor.until(), "")));
    }

    private void add(Facts.OfMap map) {
        crs(map.crs());
        fact("Covers", span(map.extent()));
        fact("Cells", map.lattice() == null ? "none, it is a map of lines" : cells(map.lattice()));
        table(
                List.of("Holds", "With data (%)", "Min", "Mean", "Max"),
                map.layers(),
                layer -> List.of(
                        layer.holds(),
                        fixed(layer.validPercent(), 1),
                        fixed(layer.min(), 4),
                        fixed(layer.mean(), 4),
                        fixed(layer.max(), 4)));
    }

    private void add(Facts.OfAreas areas) {
        crs(areas.crs());
        fact("Polygons", String.valueOf(areas.areas().size()));
        fact(
                "Covers",
                areas.areas().isEmpty()
                        ? ""
                        : span(Extent.of(areas.areas().stream()
                                .flatMap(area -> area.corners().stream())
                                .toList())));
    }

    private void add(Facts.OfAtlas atlas) {
        fact("Place", place(atlas.place()));
        fact("Sectors", String.valueOf(atlas.sectors()));
        table(
                Stream.concat(
                                Stream.of("Roughness (m)"),
                                atlas.heightsM().stream().map(heightM -> "m/s at " + plain(heightM) + " m"))
                        .toList(),
                atlas.classes(),
                one -> Stream.concat(
                                Stream.of(fixed(one.roughnessM(), 4)),
                                one.meanSpeedsMs().stream().map(speedMs -> fixed(speedMs, 2)))
                        .toList());
    }

    private void add(Facts.OfResources resources) {
        for (Facts.GridFacts grid : resources.grids()) {
            fact(
                    "Grid at " + plain(grid.heightM()) + " m",
                    cells(grid.lattice()) + ", " + span(grid.lattice().extent()) + ", in "
                            + Words.count(grid.sectors(), "sector"));
            fact(
                    "Mean speed (m/s)",
                    fixed(grid.speedsMs().min(), 2) + " to "
                            + fixed(grid.speedsMs().max(), 2) + ", at "
                            + fixed(grid.speedsMs().validPercent(), 1) + " % of the nodes");
        }
        if (!resources.sites().isEmpty()) {
            table(
                    List.of("Name", "East", "North", "Height (m)", "Mean (m/s)"),
                    resources.sites(),
                    site -> List.of(
                            site.name(),
                            plain(site.x()),
                            plain(site.y()),
                            plain(site.heightM()),
                            fixed(site.meanSpeedMs(), 2)));
        }
    }

    private void crs(@Nullable String crs) {
        fact("Coordinate system", crs == null ? "not stated" : Words.quote(crs));
    }

    private static String cells(Lattice lattice) {
        return lattice.columns() + " by " + lattice.rows() + " of " + plain(lattice.stepX()) + " by "
                + plain(lattice.stepY());
    }

    private static String span(Extent extent) {
        return "from [" + plain(extent.west()) + ", " + plain(extent.south()) + "] to [" + plain(extent.east()) + ", "
                + plain(extent.north()) + "]";
    }

    private void fact(String name, String value) {
        if (!value.isEmpty()) {
            lines.add(name + ": " + value);
        }
    }

    /** Columns of numbers stand to the right. */
    private <T> void table(List<String> headings, List<T> items, Function<T, List<String>> cells) {
        List<List<String>> rows =
                Stream.concat(Stream.of(headings), items.stream().map(cells)).toList();
        List<String> formats = IntStream.range(0, headings.size())
                .mapToObj(column -> "%"
                        + (rows.stream().skip(1).allMatch(row -> row.get(column).matches("[-\\d.]*")) ? "" : "-")
                        + Math.min(
                                60,
                                rows.stream()
                                        .mapToInt(row -> row.get(column).length())
                                        .max()
                                        .orElseThrow()) + "s")
                .toList();
        lines.add("");
        rows.forEach(row -> lines.add(IntStream.range(0, row.size())
                .mapToObj(column -> formats.get(column).formatted(row.get(column)))
                .collect(joining("  "))
                .stripTrailing()));
    }

    private static String place(@Nullable LatLon place) {
        return place == null
                ? ""
                : "latitude " + fixed(place.latitudeDeg(), 4) + "°, longitude " + fixed(place.longitudeDeg(), 4) + "°";
    }

    private static String plain(@Nullable Double value) {
        return value == null ? "" : Words.plain(value);
    }

    private static String fixed(@Nullable Double value, int decimals) {
        return value == null ? "" : Words.fixed(value, decimals);
    }
}
