package org.windlass.core.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Problems;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.results.Stage;
import org.windlass.api.stage.FlowModel;
import org.windlass.core.journal.Journal;
import org.windlass.core.resource.FreeWind;

/** Holds the flow model against the one that it names, at each turbine and probe. That changes no result. */
record FlowComparison(Site site, Carrier other, String name, Findings findings) {
    private static final double MOST_USUAL_SEPARATED = 0.05;

    /** Empty if the model names none. */
    static Optional<FlowComparison> of(Site site, Journal journal) {
        return site.field()
                .carrier()
                .rival()
                .map(rival -> new FlowComparison(site, rival.carrier(), rival.name(), journal.at(Stage.FLOW)));
    }

    /** The other model's wind at the end of each leg; empty where it has none, and everywhere if it refuses. */
    private List<Optional<FreeWind>> carry(List<Carrier.Leg> legs) {
        return new Problems()
                .attempt(() -> other.carry(legs, Findings.NONE))
                .orElse(Collections.nCopies(legs.size(), Optional.empty()));
    }

    void report(String label, List<Spot> spots) {
        Iterator<Optional<FreeWind>> theirs = carry(spots.stream()
                        .flatMap(spot -> spot.counting()
                                .map(share -> new Carrier.Leg(
                                        share.mast().at(spot.point().heightM()), spot.point())))
                        .toList())
                .iterator();
        Inflows inflows = new Inflows();
        List<Table.Row> rows = new ArrayList<>();
        List<String> separated = new ArrayList<>();
        for (Spot spot : spots) {
            double speedMs = 0;
            double powerDensity = 0;
            for (Spot.Share share : spot.counting().toList()) {
                Optional<FreeWind> wind = theirs.next();
                speedMs += share.weight() * wind.map(FreeWind::meanSpeedMs).orElse(Double.NaN);
                powerDensity += share.weight()
                        * wind.map(found -> found.powerDensityWM2(1)).orElse(Double.NaN);
            }
            double time = spot.blend(share -> inflows.mean(share, FlowModel.Transfer::separated));
            rows.add(new Table.Row(
                    spot.name(),
                    Column.of(
                            spot.meanSpeedMs(),
                            speedMs,
                            spot.meanSpeedMs() / speedMs,
                            spot.blend(share -> share.wind().powerDensityWM2(1)) / powerDensity,
                            spot.blend(share -> inflows.mean(share, FlowModel.Transfer::turbulenceRatio)),
                            100 * time)));
            if (time > MOST_USUAL_SEPARATED) {
                separated.add(spot.name() + " (" + Words.fixed(100 * time, 0) + " %)");
            }
        }
        String own = site.project().flow().installed().id();
        if (!rows.isEmpty()) {
            findings.table(new Table(
                    own + " against " + name + " at the " + label.toLowerCase(Locale.ROOT) + "s",
                    label,
                    List.of(
                            new Table.Heading(own, "m/s", 2),
                            new Table.Heading(name, "m/s", 2),
                            new Table.Heading("Ratio of speed", "", 3),
                            new Table.Heading("Ratio of power density", "", 3),
                            new Table.Heading("Turbulence over the masts'", "", 2),
                            new Table.Heading("In separated flow", "% of the time", 0)),
                    rows));
        }
        if (!separated.isEmpty()) {
            findings.warning(
                    "The flow separates at or below " + Words.list(separated)
                            + " for that share of the time. The wind there is uncertain, and hard on a turbine. Move it, or measure there.");
        }
    }
}
