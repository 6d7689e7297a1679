package org.windlass.core.pipeline;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.Problems;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Position;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.clean.Cleaned;
import org.windlass.core.clean.Excerpt;
import org.windlass.core.clean.Filling;
import org.windlass.core.journal.Journal;
import org.windlass.core.longterm.Screening;
import org.windlass.core.project.Fill;
import org.windlass.core.project.Mast;
import org.windlass.core.project.Project;
import org.windlass.core.project.Reference;
import org.windlass.core.project.ScreeningOptions;
import org.windlass.core.project.SeriesSource;
import org.windlass.core.project.Use;
import org.windlass.core.read.ProjectFile;
import org.windlass.core.read.ProjectFolder;
import org.windlass.core.read.Station;

/** Reads, cleans and fills the masts and references, and screens the references for each mast. */
final class Stations {
    private record Read(Mast mast, StationStep.Read read) {}

    private record FillStep(Cleaned mast, List<Fill> fills, List<Station.Measured> masts) implements Step<Cleaned> {
        @Override
        public Cleaned compute(Journal journal, Stages stages) {
            return Filling.fill(mast, fills, masts, journal.at(Stage.CLEAN)).at(Stages.NOWHERE);
        }
    }

    private record ScreeningStep(Station.Measured mast, List<Station.Measured> references, ScreeningOptions options)
            implements Step<Screening> {
        @Override
        public Screening compute(Journal journal, Stages stages) {
            return Screening.of(mast, references, options, journal.at(Stage.LONG_TERM));
        }
    }

    private final ProjectFile file;
    private final Use use;
    private final ProjectFolder folder;
    private final Stages stages;
    private final Journal journal;
    private final Problems problems;

    Stations(ProjectFile file, ProjectFolder folder, Stages stages, Journal journal, Problems problems) {
        this.file = file;
        this.folder = folder;
        this.stages = stages;
        this.journal = journal;
        this.problems = problems;
        use = file.project().map(Project::use).orElse(Use.ALL);
    }

    /** A reference that corrects no mast still serves the meters and the air. */
    record All(List<Site.Source> masts, List<Station.Measured> references) {}

    /** Those that have no fault. {@code targets} is as {@link Picks#masts} takes it. */
    All all(Supplier<List<Position>> targets) {
        List<Mast> masts = file.sound(Mast.class);
        Position site = masts.isEmpty() ? null : masts.get(0).position();
        List<Reference> declared = file.sound(Reference.class);
        List<Mast> used = problems.attempt(() -> Picks.masts(use, masts, targets, journal.at(Stage.READ)))
                .orElse(masts);
        List<StationStep> ofMasts = masts.stream()
                .filter(mast -> used.contains(mast) || fillsAny(mast, used))
                .map(mast -> step(mast, null))
                .toList();
        List<StationStep> ofReferences =
                declared.stream().map(reference -> step(reference, site)).toList();
        if (ofMasts.size() + ofReferences.size() > 1) {
            stages.start(Stream.concat(ofMasts.stream(), ofReferences.stream()).toList());
        }
        List<Station.Measured> references = problems.attemptEach(ofReferences, step ->
                (Station.Measured) step.take(stages, journal).station());
        List<String> picked = problems.attempt(() -> Picks.references(use, declared, journal.at(Stage.LONG_TERM)))
                .orElse(List.of());
        // A reference that could not be read might be the one that overlaps, and a mast the one to fill from.
        List<Station.Measured> candidates = references.size() == declared.size()
                ? references.stream()
                        .filter(reference -> picked.contains(reference.name()))
                        .toList()
                : List.of();
        List<Read> read =
                problems.attemptEach(ofMasts, step -> new Read((Mast) step.source(), step.take(stages, journal)));
        boolean whole = read.size() == ofMasts.size() && file.project().isPresent();
        List<Read> own = read.stream().filter(one -> used.contains(one.mast())).toList();
        if (whole) {
            problems.attempt(() -> {
                Picks.checkYear(use, measured(own));
                return use;
            });
        }
        return new All(
                problems.attemptEach(
                        own, mast -> source(mast, whole ? mast.mast().fill() : List.of(), measured(read), candidates)),
                references);
    }

    private StationStep step(SeriesSource source, @Nullable Position site) {
        return new StationStep(
                folder, source, site, file.project().map(Project::quality).orElse(null));
    }

    private static boolean fillsAny(Mast donor, List<Mast> masts) {
        return masts.stream()
                .flatMap(mast -> mast.fill().stream())
                .anyMatch(fill -> donor.name().equalsIgnoreCase(fill.mast()));
    }

    private static List<Station.Measured> measured(List<Read> masts) {
        return masts.stream()
                .map(mast -> mast.read().station())
                .filter(Station.Measured.class::isInstance)
                .map(Station.Measured.class::cast)
                .toList();
    }

    private Site.Source source(
            Read one, List<Fill> fills, List<Station.Measured> masts, List<Station.Measured> references) {
        Position position = one.mast().position();
        StationStep.Read read = one.read();
        Findings longTerm = journal.at(Stage.LONG_TERM, one.mast().name());
        Findings clean = journal.at(Stage.CLEAN, one.mast().name());
        if (!(read.station() instanceof Station.Measured measured)) {
            if (!references.isEmpty()) {
                longTerm.warning(
                        "A ready wind climate has no dates, so the references cannot correct it. It is used as it is.");
            }
            if (use.year() != null || use.heightM() != null) {
                clean.warning(
                        "A ready wind climate has no records to choose from, so use.year and use.height_m have no effect on it.");
            }
            return new Site.Source(position, read.station(), read.station(), read.station(), null, List.of(), null);
        }
        // Without the project's rules the records are not clean, and their correlation would say nothing.
        if (file.project().isEmpty()) {
            Screening.checkOverlap(measured, references);
            return new Site.Source(position, measured, measured, measured, read.raw(), List.of(), null);
        }
        Cleaned cleaned = new Cleaned(measured, read.marks());
        Cleaned filled = fills.isEmpty()
                ? cleaned
                : stages.keep(new FillStep(cleaned, fills, masts), clean).at(measured.location());
        Cleaned part = excerpt(filled, clean);
        return new Site.Source(
                position,
                part.station(),
                fills.isEmpty()
                        ? part.station()
                        : excerpt(cleaned, Findings.NONE).station(),
                filled.station(),
                read.raw(),
                part.marks(),
                references.isEmpty()
                        ? null
                        : stages.keep(
                                new ScreeningStep(
                                        part.station(),
                                        references,
                                        file.project().orElseThrow().screening()),
                                longTerm));
    }

    private Cleaned excerpt(Cleaned mast, Findings findings) {
        return use.year() == null && use.heightM() == null
                ? mast
                : stages.keep(new Excerpt(mast, use.heightM(), use.year(), use.location()), findings)
                        .at(mast.station().location());
    }
}
