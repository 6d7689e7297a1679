package org.windlass.core.pipeline;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.read.Clock;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Position;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.clean.Cleaned;
import org.windlass.core.clean.Cleaning;
import org.windlass.core.clean.CleaningLog;
import org.windlass.core.clean.Mark;
import org.windlass.core.clean.Recovery;
import org.windlass.core.files.DataFiles;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.Mast;
import org.windlass.core.project.Reference;
import org.windlass.core.project.SeriesSource;
import org.windlass.core.read.ProjectFolder;
import org.windlass.core.read.Station;
import org.windlass.core.read.StationReader;
import org.windlass.host.options.Choice;

/**
 * Reads and cleans one mast or reference.
 *
 * @param site where a reference's grid is read
 * @param rules the project's; null if its file has faults, and nothing is then cleaned
 */
record StationStep(
        ProjectFolder folder,
        SeriesSource source,
        @Nullable Position site,
        @Nullable List<Choice<QualityRule<?>>> rules)
        implements Step<StationStep.Read> {
    /** No wind is stronger, so a greater number is a code. */
    private static final double MOST_MS = 100;

    /** {@code raw} is a mast's top speed before any cleaning; null for all but a mast's records. */
    record Read(Station station, List<Mark> marks, Trail.@Nullable Speeds raw) {}

    Read take(Stages stages, Journal journal) {
        Read read = stages.keep(this, journal);
        return new Read(read.station().at(source.location()), read.marks(), read.raw());
    }

    @Override
    public Read compute(Journal journal, Stages stages) {
        DataFiles files = folder.files(journal);
        StationReader reader = new StationReader(files, folder.readers(journal), folder.map(journal), journal);
        Station station = source instanceof Mast mast ? reader.read(mast) : reader.read((Reference) source, site);
        if (!(station instanceof Station.Measured raw)) {
            return new Read(station.at(Stages.NOWHERE), List.of(), null);
        }
        Findings findings = journal.at(Stage.CLEAN, raw.name());
        Clock clock = new Clock(raw.clock(), source.files().clock().dateOrder(), List.of());
        List<CleaningLog> logs = source.edits().cleaningLog().stream()
                .flatMap(name -> files.find(name).stream())
                .map(log -> CleaningLog.read(log.get(), clock))
                .toList();
        Cleaned cleaned = rules == null
                ? new Cleaned(raw, List.of())
                : Cleaning.clean(raw, source.edits(), logs, rules, findings);
        if (!(source instanceof Mast)) {
            return new Read(cleaned.station().at(Stages.NOWHERE), List.of(), null);
        }
        Series series = raw.series();
        Recovery.report(series, cleaned.station().series(), findings);
        Column topMs = series.at(Quantity.SPEED, Collections.max(raw.heightsM()));
        return new Read(
                cleaned.station().at(Stages.NOWHERE),
                cleaned.marks(),
                new Trail.Speeds(
                        series.time(),
                        topMs.map(speedMs -> speedMs >= 0 && speedMs <= MOST_MS ? speedMs : Double.NaN)));
    }
}
