package org.windlass.core.pipeline;

import java.util.List;
import java.util.Optional;
import org.windlass.api.results.Provenance;
import org.windlass.core.journal.Journal;
import org.windlass.core.meter.Meter;
import org.windlass.core.project.Mast;
import org.windlass.core.project.SeriesEdits;
import org.windlass.core.read.ProjectFolder;
import org.windlass.core.read.Station;

/** A site, with its losses and meters ready, and all the files that were read for them. */
public record Prepared(
        Site site, ProjectFolder folder, List<ReadyLoss> losses, List<Meter> meters, List<Provenance.Input> inputs) {
    /** A mast's records before any correction or cleaning; empty for a ready climate. */
    public Optional<Station.Measured> asRead(Site.Source mast) {
        Mast keys = site.keysOf(mast);
        Mast bare = new Mast(
                keys.name(), keys.position(), keys.files(), SeriesEdits.NONE, List.of(), null, null, keys.location());
        return mast.series().map(unused -> (Station.Measured) new StationStep(folder, bare, null, null)
                .take(site.stages(), new Journal())
                .station());
    }
}
