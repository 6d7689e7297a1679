package org.windlass.core;

import java.util.List;
import java.util.Optional;
import org.windlass.api.Table;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.results.Production;
import org.windlass.api.results.Results;
import org.windlass.api.stage.Exporter;
import org.windlass.api.wind.WindSeries;
import org.windlass.core.output.ResultsJson;
import org.windlass.core.pipeline.Finished;

/** A finished assessment. What is not among its results is made when it is asked for, by one thread at a time. */
public final class Assessment {
    private final Finished finished;

    Assessment(Finished finished) {
        this.finished = finished;
    }

    public Results results() {
        return finished.results();
    }

    /** The text of results.json. */
    public String json() {
        return ResultsJson.of(results());
    }

    /** The long-term free wind at a probe; empty if there is no such probe, or its mast is a ready climate. */
    public Optional<WindSeries> series(String probe) {
        return finished.series(probe);
    }

    /** The periods that cleaning left out or filled; empty if there is no such mast, or it is a ready climate. */
    public Optional<List<FlaggedPeriod>> flags(String mast) {
        return finished.flags(mast);
    }

    /** The farm's power through the long term; empty without a layout, or if its wind is a ready climate. */
    public Optional<Production> production() {
        return finished.production();
    }

    /** The net energy of the farm and of each turbine, in tables with the titles sector, month, hour and year, as far as the wind allows. */
    public List<Table> energyTables() {
        return finished.energyTables();
    }

    /** The resource maps, in the project's order. */
    public List<ResourceMap> maps() {
        return finished.maps();
    }

    /** Runs the project's exporters. The names in their paths are not yet safe as file names. */
    public List<Exporter.Output> exports() {
        return finished.exports();
    }
}
