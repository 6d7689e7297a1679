package org.windlass.core.pipeline;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Table;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.results.Production;
import org.windlass.api.results.Results;
import org.windlass.api.stage.Exporter;
import org.windlass.api.wind.WindSeries;
import org.windlass.core.journal.Look;
import org.windlass.core.operation.EnergyBreakdown;

/** The results of a run, and the longer things that are made when they are asked for. It is for one thread at a time. */
public final class Finished {
    private final Results results;
    private final Site site;
    private final SiteWinds winds;
    private final List<ResourceMap> maps;
    private final @Nullable EnergyBreakdown output;
    private final List<Look> looks;

    Finished(
            Results results,
            Site site,
            SiteWinds winds,
            List<ResourceMap> maps,
            @Nullable EnergyBreakdown output,
            List<Look> looks) {
        this.results = results;
        this.site = site;
        this.winds = winds;
        this.maps = maps;
        this.output = output;
        this.looks = looks;
    }

    public Results results() {
        return results;
    }

    public Site site() {
        return site;
    }

    /** All that the run asked of the disk. */
    public List<Look> looks() {
        return looks;
    }

    /** Empty if there is no such probe, or its mast is a ready climate. */
    public Optional<WindSeries> series(String probeName) {
        return winds.probes().stream()
                .filter(probe -> probe.name().equals(probeName))
                .findFirst()
                .flatMap(Spot::series);
    }

    /** In the order of time; empty if there is no such mast, or it is a ready climate. */
    public Optional<List<FlaggedPeriod>> flags(String mastName) {
        return site.masts().stream()
                .filter(mast -> mast.name().equals(mastName))
                .findFirst()
                .filter(mast -> mast.series().isPresent())
                .map(Site.Source::flags);
    }

    public Optional<Production> production() {
        return Optional.ofNullable(output).flatMap(EnergyBreakdown::production);
    }

    public List<Table> energyTables() {
        return output == null
                ? List.of()
                : output.tables(results.turbines().stream()
                        .map(Results.TurbineResult::name)
                        .toList());
    }

    public GroundMaps ground() {
        return GroundMaps.of(site);
    }

    public List<ResourceMap> maps() {
        return maps;
    }

    public List<Exporter.Output> exports() {
        return new Exports(site, results, winds, maps).outputs();
    }
}
