package org.windlass.plugins.mcp.curves;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.pairs.Dealer;
import org.windlass.plugins.mcp.pairs.Draws;
import org.windlass.plugins.mcp.pairs.Groups;
import org.windlass.plugins.mcp.pairs.Moments;
import org.windlass.plugins.mcp.pairs.Pairs;
import org.windlass.plugins.mcp.pairs.SectorFits;
import org.windlass.plugins.mcp.pairs.Synthesis;
import org.windlass.plugins.mcp.pairs.Veer;

/** A curve and a veer for each sector of the reference. */
final class SectorCurves implements McpMethod.Relation {
    private static final List<Table.Heading> HEADINGS = List.of(
            new Table.Heading("Pairs", "", 0),
            new Table.Heading("Pairs in the fit", "", 0),
            new Table.Heading("Slope", "", 3),
            new Table.Heading("Offset", "m/s", 2),
            new Table.Heading("Correlation", "", 3),
            new Table.Heading("Scatter", "m/s", 2),
            new Table.Heading("Veer", "°", 1));

    private final Curve[] curves;
    private final Synthesis synthesis;

    /** {@code method} begins the title of the table. */
    SectorCurves(
            String method,
            Groups groups,
            BiFunction<Pairs, Moments, Optional<Curve>> fitting,
            Veer veer,
            Dealer dealer,
            Findings findings) {
        List<SectorFits.Fit<Curve>> fits = SectorFits.of(groups, fitting, findings);
        curves = fits.stream().map(SectorFits.Fit::fitted).toArray(Curve[]::new);
        synthesis = new Synthesis(groups, veer, dealer, findings);
        groups.report(
                method,
                HEADINGS,
                group -> {
                    Moments moments = fits.get(group).moments();
                    Line line = fits.get(group).fitted().line();
                    return Column.of(
                            groups.own(group).size(),
                            moments.count(),
                            line.slope(),
                            line.offsetMs(),
                            moments.correlation(),
                            line.scatterMs(moments),
                            synthesis.veerDeg(group));
                },
                findings);
    }

    /** For a curve that any rising pairs can carry. */
    static SectorCurves of(
            String method,
            WindSeries site,
            WindSeries reference,
            Dealer dealer,
            BiFunction<Pairs, Moments, Curve> fitting,
            Findings findings) {
        return new SectorCurves(
                method,
                new Groups(dealer.sectors(), site, reference),
                fitting.andThen(Optional::of),
                Veer.USUAL,
                dealer,
                findings);
    }

    @Override
    public WindSeries predict(WindSeries reference, Findings findings) {
        Draws draws = synthesis.drawsFor(reference);
        return synthesis.predict(
                draws,
                (k, outcome) ->
                        outcome.set(curves[draws.group(k)].siteMs(draws.referenceMs(k), draws.number(k)), Double.NaN),
                findings);
    }
}
