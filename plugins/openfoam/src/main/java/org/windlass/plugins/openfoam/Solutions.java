package org.windlass.plugins.openfoam;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.stage.FlowModel;

/** Gets the solutions of directions as they are needed: from the cache, or else from solvers side by side. */
final class Solutions {
    private final Plan plan;
    private final Cost cost;
    private final Installation installation;
    private final FlowModel.Setting setting;
    private final Optional<Shelf> shelf;
    private final Map<Integer, Direction> directions = new TreeMap<>();

    Solutions(Plan plan, Cost cost, Installation installation, FlowModel.Setting setting) {
        this.plan = plan;
        this.cost = cost;
        this.installation = installation;
        this.setting = setting;
        shelf = Optional.ofNullable(setting.cache()).map(folder -> new Shelf(folder.resolve("openfoam")));
    }

    String program() {
        return "OpenFOAM " + installation.version();
    }

    Direction of(int sector) {
        return requireNonNull(directions.get(sector));
    }

    /** Those that converge are kept, even if another does not. */
    void solve(Collection<Integer> sectors) {
        Map<Integer, Mesh> open = new TreeMap<>();
        for (int sector : sectors) {
            if (!directions.containsKey(sector)) {
                Mesh mesh = new Mesh(plan.grid(sector), plan.domain());
                cached(mesh)
                        .flatMap(site -> cached(strip(mesh))
                                .filter(Solution::keepsLogLayer)
                                .map(plain -> new Direction(
                                        site, plain, plan.domain().hull.centre())))
                        .ifPresentOrElse(found -> directions.put(sector, found), () -> open.put(sector, mesh));
            }
        }
        if (!open.isEmpty()) {
            setting.notice().accept(cost.forecast(open.size()));
            sideBySide(open);
        }
    }

    private void sideBySide(Map<Integer, Mesh> open) {
        ExecutorService threads = Executors.newFixedThreadPool(cost.atOnce(open.size()));
        AtomicInteger done = new AtomicInteger();
        try (Children children = new Children()) {
            Map<Integer, Future<Direction>> futures = new TreeMap<>();
            open.forEach((sector, mesh) -> futures.put(sector, threads.submit(() -> {
                Solution plain = solved(strip(mesh), children, note -> {});
                check(plain);
                Solution site = solved(mesh, children, setting.progress());
                setting.notice()
                        .accept("OpenFOAM has solved " + done.incrementAndGet() + " of " + open.size()
                                + ": the wind from "
                                + Words.plain(plan.sectors().centreDeg(sector)) + "°, in "
                                + Words.count(site.iterations, "iteration") + ".");
                return new Direction(site, plain, plan.domain().hull.centre());
            })));
            Problems problems = new Problems();
            futures.forEach((sector, future) ->
                    problems.attempt(() -> await(future)).ifPresent(direction -> directions.put(sector, direction)));
            problems.throwIfAny();
        } finally {
            threads.shutdownNow();
        }
    }

    private static Direction await(Future<Direction> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException fault) {
                throw fault;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof InterruptedException
                    ? interrupted()
                    : new InputException(
                            "OpenFOAM's case could not be written, run or read: " + e.getCause() + ".",
                            "Check that the folder of temporary files has room.");
        }
    }

    private static InputException interrupted() {
        return new InputException(
                "The calculation was interrupted, and its solvers were ended.",
                "Run it again. The directions that were finished are cached.");
    }

    /** The strip is a test of the installation too. A faulty build can converge, and yet differ from one cell to the next. */
    private void check(Solution plain) {
        if (!plain.keepsLogLayer()) {
            throw new InputException(
                    "This build of OpenFOAM " + installation.version()
                            + " does not keep a log profile over a plain, so its results would be wrong.",
                    "Use another build. Debian's version " + Installation.TESTED + " is tested.");
        }
    }

    private Mesh strip(Mesh site) {
        return new Mesh(site.grid.strip(), new Ground.Plain(site.depthM, site.inflowRoughnessM));
    }

    private Optional<Solution> cached(Mesh mesh) {
        return shelf.flatMap(kept -> kept.find(solver(mesh).key(), mesh));
    }

    private Solution solved(Mesh mesh, Children children, Consumer<String> progress)
            throws IOException, InterruptedException {
        Solver solver = solver(mesh);
        Solution solution = solver.solve(children, progress);
        shelf.ifPresent(kept -> {
            try {
                kept.keep(solver.key(), solution);
            } catch (IOException e) {
                setting.notice()
                        .accept("A solution could not be cached in " + kept.folder()
                                + ", so the next run solves it again. Name another folder with --cache.");
            }
        });
        return solution;
    }

    private Solver solver(Mesh mesh) {
        return new Solver(mesh, plan.preset().residual, installation);
    }
}
