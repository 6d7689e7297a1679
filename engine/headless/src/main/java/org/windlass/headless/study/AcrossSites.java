package org.windlass.headless.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.core.Progress;
import org.windlass.core.cache.Memory;
import org.windlass.core.read.ProjectText;
import org.windlass.core.run.Runner;
import org.windlass.headless.Projects;
import org.windlass.headless.work.Failure;
import org.windlass.headless.work.Headline;
import org.windlass.headless.work.HeadlineJob;
import org.windlass.headless.work.Job;
import org.windlass.headless.work.Outcome;
import org.windlass.headless.work.Workers;
import org.windlass.host.plugin.Installation;

/**
 * One recipe at many sites, and the content of sites.json.
 *
 * @param againstProjects the recipe's P50 against that of each project as it stands; null if no site has both
 * @param againstMeters null if no site has a meter
 */
public record AcrossSites(
        int format,
        String engine,
        List<String> set,
        List<String> recipe,
        @Nullable Errors againstProjects,
        @Nullable Errors againstMeters,
        List<SiteResult> sites) {
    private static final int FORMAT = 1;

    /**
     * One site.
     *
     * @param result with the recipe
     * @param ownP50Gwh without it; null if there is no recipe, or the project fails without it
     */
    public record SiteResult(
            String project,
            @Nullable Double ownP50Gwh,
            @Nullable Double changePercent,
            @Nullable Headline result,
            @Nullable Failure failure) {}

    /** Of some errors in percent, beside the root mean square of the uncertainty that those sites state. */
    public record Errors(int sites, double meanPercent, double rmsPercent, double statedPercent) {}

    /** Loads its project when its turn comes, so that a missing one fails alone. */
    private record SiteJob(String path, List<String> overrides) implements Job {
        @Override
        public Path file() {
            return Path.of(path);
        }

        @Override
        public Outcome run(Runner runner, Memory memory, Progress progress) {
            return new HeadlineJob(ProjectText.load(file()).with(overrides)).run(runner, memory, progress);
        }
    }

    /** {@code overrides} hold with the recipe and without it. */
    public static AcrossSites run(
            List<Projects.Listed> projects,
            List<String> overrides,
            List<String> recipe,
            Workers workers,
            Progress progress) {
        List<List<String>> ways = Stream.of(
                        Stream.concat(overrides.stream(), recipe.stream()).toList(), overrides)
                .distinct()
                .toList();
        List<SiteJob> jobs = projects.stream()
                .flatMap(project ->
                        ways.stream().map(way -> new SiteJob(project.file().toString(), way)))
                .toList();
        Iterator<Outcome> outcomes = workers.run(
                        jobs, done -> progress.note("Assessment " + done + " of " + jobs.size()))
                .iterator();
        List<SiteResult> sites = new ArrayList<>();
        for (Projects.Listed project : projects) {
            Outcome withRecipe = outcomes.next();
            Double ownGwh = ways.size() == 1
                    ? null
                    : Optional.ofNullable(outcomes.next().result())
                            .map(Headline::p50Gwh)
                            .orElse(null);
            Double gwh =
                    withRecipe.result() == null ? null : withRecipe.result().p50Gwh();
            sites.add(new SiteResult(
                    project.name(),
                    ownGwh,
                    gwh == null || ownGwh == null || ownGwh == 0 ? null : 100 * (gwh / ownGwh - 1),
                    withRecipe.result(),
                    withRecipe.failure()));
        }
        return new AcrossSites(
                FORMAT,
                Installation.version(),
                overrides,
                recipe,
                errors(sites, site -> Optional.ofNullable(site.changePercent())),
                errors(sites, site -> Optional.ofNullable(site.result()).map(Headline::errorPercent)),
                sites);
    }

    private static @Nullable Errors errors(List<SiteResult> sites, Function<SiteResult, Optional<Double>> error) {
        List<SiteResult> known =
                sites.stream().filter(site -> error.apply(site).isPresent()).toList();
        Column percents =
                Column.generate(known.size(), i -> error.apply(known.get(i)).orElseThrow());
        Column stated = Column.generate(
                known.size(),
                i -> requireNonNullElse(requireNonNull(known.get(i).result()).sigmaPercent(), 0.0));
        return known.isEmpty() ? null : new Errors(known.size(), percents.mean(), rms(percents), rms(stated));
    }

    private static double rms(Column values) {
        return Math.sqrt(values.map(value -> value * value).mean());
    }
}
