package org.windlass.plugins.reanalysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Recording;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Stamp;
import org.windlass.api.read.Trace;
import org.windlass.api.read.Unit;
import org.windlass.api.site.LatLon;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;
import org.windlass.plugins.reanalysis.netcdf.Budget;
import org.windlass.plugins.reanalysis.netcdf.Contents;

/**
 * The series of one place. They are read at once, so that thousands of daily files need not stay in memory.
 *
 * @param stamps null for values of an instant
 * @param place null if the file has no latitude and longitude
 */
record Extract(
        Column stampsS, @Nullable Stamp stamps, @Nullable LatLon place, int nodes, List<Line> lines) {
    /** One variable at one height. */
    record Line(String name, Quantity measures, @Nullable Double heightM, Unit unit, Column values) {}

    static Extract of(Contents contents, SeriesReader.Request request, Budget budget, Findings findings) {
        Times times = Times.of(contents);
        Optional<Grid> grid = Grid.of(contents, times.dimension());
        List<Field> fields = new Fields(contents, times, grid.map(Grid::lengths).orElse(Map.of())).find(findings);
        Optional<Spot> spot = grid.map(found -> found.choose(request.place(), request.interpolate(), findings));
        if (spot.isEmpty()) {
            findings.warning(
                    "The NetCDF file has no latitude and longitude. Check that its series is for the right place.");
        }
        List<Line> lines = new ArrayList<>();
        for (Field field : fields) {
            budget.keep(field.levels().size(), times.stampsS().size());
            lines.addAll(new Sampler(field, times, spot.map(Spot::corners).orElse(List.of(Spot.ONLY_NODE)), findings)
                    .lines());
        }
        Products.remark(contents, fields, findings);
        return new Extract(
                times.stampsS(),
                Averaging.stamps(contents, times, fields, findings).orElse(null),
                spot.map(Spot::place).orElse(null),
                grid.map(Grid::nodes).orElse(1),
                lines);
    }

    Recording recording() {
        List<Trace> traces = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Line line : lines) {
            if (!names.add(line.name())) {
                throw new InputException(
                        "Two series have the name " + Words.quote(line.name()) + ".",
                        "Keep one of the two. Of the files in an archive, name one after a #.");
            }
            traces.add(new Trace(
                            new Heading(traces.size(), line.name(), ""),
                            line::values,
                            new Trace.Meaning(line.name(), line.measures(), Statistic.MEAN, line.heightM(), null))
                    .in(line.unit()));
        }
        Recording recording = Recording.of(stampsS, traces).amongNodes(nodes);
        recording = place == null ? recording : recording.at(place);
        return stamps == null ? recording : recording.stamped(stamps);
    }
}
