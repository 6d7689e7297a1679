package org.windlass.plugins.mcp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindSeries;

/** A line and a veer for each sector of the reference. */
record SectorRelation(Line.Kind kind, double heightM, Groups groups, List<Line> lines, Column veerDeg)
        implements McpMethod.Relation {
    private static final List<Table.Heading> HEADINGS = List.of(
            new Table.Heading("Pairs", "", 0),
            new Table.Heading("Pairs in the fit", "", 0),
            new Table.Heading("Slope", "", 3),
            new Table.Heading("Offset", "m/s", 2),
            new Table.Heading("Correlation", "", 3),
            new Table.Heading("Scatter", "m/s", 2),
            new Table.Heading("Veer", "°", 1));

    static SectorRelation fit(
            Line.Kind kind, WindSeries site, WindSeries reference, SectorOptions options, Findings findings) {
        Groups groups = new Groups(new Sectors(options.sectors()), Pair.allOf(site, reference));
        SectorRelation relation = new SectorRelation(
                kind, site.heightM(), groups, SectorLines.fit(kind, groups, findings), Veer.bySector(groups, findings));
        findings.table(relation.table());
        return relation;
    }

    @Override
    public WindSeries predict(WindSeries reference, Findings findings) {
        Column speedMs = withoutNegatives(speedsMs(reference), findings);
        return new WindSeries(heightM, reference.time(), speedMs, directionsDeg(reference, findings));
    }

    private Column speedsMs(WindSeries reference) {
        Map<Integer, Draws> draws = new HashMap<>();
        return Column.generate(reference.time().size(), i -> {
            double referenceMs = reference.speedMs().get(i);
            int group = groups.indexOf(reference.directionDeg().get(i));
            Line line = lines.get(group);
            if (kind == Line.Kind.VARIANCE_RATIO || Double.isNaN(referenceMs)) {
                return line.at(referenceMs);
            }
            Pair drawn =
                    draws.computeIfAbsent(group, key -> new Draws(line.pairs())).next(referenceMs);
            return line.at(referenceMs) + line.residualMs(drawn);
        });
    }

    private static Column withoutNegatives(Column speedMs, Findings findings) {
        Column clipped = speedMs.map(value -> Math.max(0, value));
        // A line and a residual that should cancel leave rounding, which is not worth counting.
        long negative = speedMs.present().filter(value -> value < -1e-9).count();
        if (negative > 0) {
            findings.info("Negative predictions were set to 0 in " + negative + " of "
                    + Words.count(speedMs.count(), "record") + ", which raises the mean by "
                    + Words.fixed(clipped.mean() - speedMs.mean(), 3) + " m/s.");
        }
        return clipped;
    }

    private Column directionsDeg(WindSeries reference, Findings findings) {
        Column speedMs = reference.speedMs();
        Column referenceDeg = reference.directionDeg();
        if (referenceDeg.count() == 0) {
            return drawnDirectionsDeg(speedMs, findings);
        }
        long undirected = IntStream.range(0, speedMs.size())
                .filter(i -> speedMs.has(i) && !referenceDeg.has(i))
                .count();
        if (undirected > 0) {
            boolean own =
                    lines.get(groups.undirected()).pairs().size() < groups.all().size();
            findings.info("The reference has no direction in " + Words.count(undirected, "record")
                    + ". There the speed comes from " + (own ? "a fit to such records alone" : "the all-sector fit")
                    + ", and the direction stays unknown.");
        }
        return Column.generate(
                speedMs.size(),
                i -> speedMs.has(i) && referenceDeg.has(i)
                        ? Directions.normalise(referenceDeg.get(i) + veerDeg.get(groups.indexOf(referenceDeg.get(i))))
                        : Double.NaN);
    }

    /** Keeps the site's measured rose where the reference has none. */
    private Column drawnDirectionsDeg(Column referenceMs, Findings findings) {
        List<Pair> withVane = groups.all().stream()
                .filter(pair -> !Double.isNaN(pair.siteDeg()))
                .toList();
        if (withVane.isEmpty()) {
            findings.warning(
                    "Neither the site nor the reference has a direction, so the long-term wind has none. Add a vane to the sensors of either.");
            return Column.constant(referenceMs.size(), Double.NaN);
        }
        findings.warning(
                "The reference has no direction, so each long-term record takes one that the site measured at a like reference speed. The wind rose is thus that of the campaign, and the order of directions in time means nothing. Add a direction sensor to the reference.");
        Draws draws = new Draws(withVane);
        return referenceMs.map(
                speedMs -> Directions.normalise(draws.next(speedMs).siteDeg()));
    }

    private Table table() {
        List<Table.Row> rows = new ArrayList<>();
        for (int group = 0; group <= groups.undirected(); group++) {
            int pairs = groups.own(group).size();
            boolean sector = group < groups.undirected();
            if (sector ? groups.directed() : pairs > 0) {
                Line line = lines.get(group);
                rows.add(new Table.Row(
                        groups.label(group),
                        Column.of(
                                pairs,
                                line.pairs().size(),
                                line.slope(),
                                line.offsetMs(),
                                line.correlation(),
                                line.scatterMs(),
                                sector ? veerDeg.get(group) : Double.NaN)));
            }
        }
        String method = kind == Line.Kind.VARIANCE_RATIO ? "Variance ratio" : "Regression";
        return new Table(method + " at " + Words.plain(heightM) + " m", "Sector of the reference", HEADINGS, rows);
    }
}
