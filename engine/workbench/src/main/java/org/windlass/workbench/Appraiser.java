package org.windlass.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.map.Extent;
import org.windlass.api.results.Provenance;
import org.windlass.api.site.Position;
import org.windlass.api.site.Turbine;
import org.windlass.core.Progress;
import org.windlass.core.cache.Memory;
import org.windlass.core.journal.Journal;
import org.windlass.core.pipeline.Depth;
import org.windlass.core.pipeline.Field;
import org.windlass.core.pipeline.Finished;
import org.windlass.core.pipeline.Prepared;
import org.windlass.core.pipeline.Site;
import org.windlass.core.read.ProjectText;
import org.windlass.core.run.Runner;
import org.windlass.headless.Narrator;
import org.windlass.headless.work.Failure;
import org.windlass.workbench.text.Document;

/**
 * Keeps the energy, the map and the masts' flags up with the text, on a thread of its own. After a change of the layout alone it first gives an
 * estimate from the flow that it has, and then the exact figure.
 */
final class Appraiser implements AutoCloseable {
    /** So that a drag which follows at once has the cores to itself. */
    private static final int PAUSE_MS = 500;

    /** While it says this, what it knows is of an earlier text. */
    static final String CALCULATING = "Calculating";

    /** While it says this, the energy is an estimate. */
    static final String REFINING = "Refining";

    private static final int REHEARSALS = 6;
    private static final int MAP_CELLS = 70;

    /**
     * What is known.
     *
     * @param busy what is being worked out; empty if nothing is
     * @param appraisal null if the project has faults, or none has been made yet
     */
    record Known(
            String busy,
            @Nullable Appraisal appraisal,
            List<String> problems,
            @Nullable Scene scene,
            List<MastRecords> masts) {}

    /** {@code basis} is all that the flow followed from but the layout's changes. */
    private record Solved(String basis, List<Provenance.Input> inputs, List<String> overrides, Field field) {}

    private final Runner runner;
    private final Memory memory;
    private final Runnable changed;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final AtomicLong asked = new AtomicLong();

    /** A flow serves one thread at a time. */
    private final Object estimating = new Object();

    private volatile Known known = new Known("Reading the project", null, List.of(), null, List.of());
    private volatile @Nullable Solved solved;
    private int scenes;

    Appraiser(Runner runner, Memory memory, Runnable changed) {
        this.runner = runner;
        this.memory = memory;
        this.changed = changed;
    }

    Known known() {
        return known;
    }

    /** Work on an earlier text is given up. */
    synchronized void follow(Sheet sheet) {
        long number = asked.incrementAndGet();
        known = new Known(CALCULATING, known.appraisal(), known.problems(), known.scene(), known.masts());
        thread.execute(() -> appraise(sheet, number));
    }

    /** Empty if the flow for this text has not been solved yet. */
    Optional<Appraisal> estimate(Document document, ProjectText project) {
        Solved flow = solved;
        if (flow == null || !flow.basis().equals(basis(document))) {
            return Optional.empty();
        }
        synchronized (estimating) {
            return Optional.of(Appraisal.of(
                    runner.estimate(project.with(flow.overrides()), flow.field(), memory)
                            .results(),
                    false));
        }
    }

    @Override
    public void close() {
        asked.incrementAndGet();
        thread.shutdownNow();
    }

    private void appraise(Sheet sheet, long number) {
        Progress progress = until(() -> asked.get() != number);
        try {
            Optional<Appraisal> quick = progress.isCancelled()
                    ? Optional.empty()
                    : new Problems()
                            .attempt(() -> estimate(sheet.document(), sheet.project()))
                            .flatMap(found -> found);
            if (quick.isPresent()) {
                publish(number, old -> new Known(REFINING, quick.get(), List.of(), old.scene(), old.masts()));
                Thread.sleep(progress.isCancelled() ? 0 : PAUSE_MS);
            }
            exactly(sheet, number, progress);
        } catch (InterruptedException closed) {
            return;
        } catch (RuntimeException | OutOfMemoryError fault) {
            // The end of work that was overtaken comes here too, and is not published.
            publish(
                    number,
                    old -> new Known(
                            "", null, Failure.of(fault, sheet.project().path()).problems(), old.scene(), old.masts()));
        }
    }

    private void exactly(Sheet sheet, long number, Progress progress) {
        Prepared prepared = runner.prepare(sheet.project(), memory, new Journal(), progress);
        List<MastRecords> masts = prepared.site().masts().stream()
                .flatMap(mast -> prepared.asRead(mast).map(station -> new MastRecords(station, mast.flags())).stream())
                .toList();
        publish(number, old -> new Known(old.busy(), old.appraisal(), old.problems(), old.scene(), masts));
        // CFD starts only when the user asks for a run.
        List<String> overrides = prepared.site().field().runsProgram() ? List.of("flow=linear") : List.of();
        Appraisal appraisal = Appraisal.of(
                runner.assess(sheet.project().with(overrides), Depth.HEADLINE, memory, progress)
                        .results(),
                overrides.isEmpty());
        Solved flow = solved;
        List<Provenance.Input> inputs =
                prepared.inputs().subList(1, prepared.inputs().size());
        boolean holds = flow != null
                && flow.basis().equals(basis(sheet.document()))
                && flow.inputs().equals(inputs)
                && flow.field().covers(prepared.site().allTurbines());
        publish(number, old -> new Known(holds ? "" : "Drawing the map", appraisal, List.of(), old.scene(), masts));
        if (holds) {
            return;
        }
        List<String> mapped =
                Stream.concat(overrides.stream(), map(prepared.site()).stream()).toList();
        // The flow keeps its progress, and solves more when later layouts ask for it. They must not find it cancelled.
        AtomicBoolean kept = new AtomicBoolean();
        Progress mapping = until(() -> !kept.get() && progress.isCancelled());
        Optional<Finished> withMap =
                new Problems().attempt(() -> runner.assess(sheet.project().with(mapped), Depth.FULL, memory, mapping));
        Finished view =
                withMap.orElseGet(() -> runner.assess(sheet.project().with(overrides), Depth.FULL, memory, mapping));
        kept.set(true);
        Scene scene = Scene.of(++scenes, view);
        solved = new Solved(
                basis(sheet.document()),
                inputs,
                withMap.isPresent() ? mapped : overrides,
                view.site().field());
        publish(number, old -> new Known("Getting ready", appraisal, List.of(), scene, masts));
        rehearse(sheet, progress);
        publish(number, old -> new Known("", appraisal, List.of(), scene, masts));
    }

    /** A project on mapped terrain that asks for no resource map gets one, which also gives the turbines room to move. */
    private static Optional<String> map(Site site) {
        if (!site.project().maps().isEmpty()
                || !site.project().terrain().isMapped()
                || site.turbines().isEmpty()) {
            return Optional.empty();
        }
        Extent farm = Extent.of(site.turbines().stream()
                .map(turbine -> turbine.hub().position())
                .toList());
        double cellM = Math.min(5000, 10 * Math.ceil((Math.max(farm.width(), farm.height()) + 2000) / MAP_CELLS / 10));
        return Optional.of("maps=[{height_m: "
                + Words.plain(site.turbines().get(0).hub().heightM()) + ", cell_m: " + Words.plain(cellM) + "}]");
    }

    /** What came from the cache has not been solved or fitted in this process, and the user's first change should not wait for that. */
    private void rehearse(Sheet sheet, Progress progress) {
        for (int trial = 0; trial < REHEARSALS && !sheet.turbines().isEmpty() && !progress.isCancelled(); trial++) {
            Turbine first = sheet.turbines().get(0);
            Position position = first.hub().position();
            Action.Place moved = new Action.Place(
                    first.name(),
                    position.xM(),
                    position.yM() + trial,
                    first.type().name(),
                    first.hub().heightM() + (trial % 3 == 1 ? trial : 0));
            new Problems().attempt(() -> {
                Document document = new LayoutEdits(sheet).place(moved);
                return estimate(
                        document,
                        ProjectText.of(sheet.project().path(), document.text().getBytes(UTF_8)));
            });
        }
    }

    private static Progress until(BooleanSupplier cancelled) {
        return new Narrator(work -> {}, notice -> {}, cancelled);
    }

    private static String basis(Document document) {
        return document.remove(LayoutEdits.CHANGES).meaning();
    }

    private void publish(long number, UnaryOperator<Known> next) {
        synchronized (this) {
            // A map that is finished is kept even if the layout has changed meanwhile.
            Known made = next.apply(known);
            known = asked.get() == number
                    ? made
                    : new Known(known.busy(), known.appraisal(), known.problems(), made.scene(), known.masts());
        }
        changed.run();
    }
}
