package org.windlass.headless.study;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.core.Progress;
import org.windlass.core.cache.Memory;
import org.windlass.core.journal.Journal;
import org.windlass.core.pipeline.Depth;
import org.windlass.core.pipeline.Site;
import org.windlass.core.project.StudyOptions;
import org.windlass.core.read.ProjectText;
import org.windlass.core.run.Runner;
import org.windlass.headless.work.Headline;
import org.windlass.headless.work.HeadlineJob;
import org.windlass.headless.work.Outcome;
import org.windlass.headless.work.Workers;
import org.windlass.host.plugin.Installation;

/** Runs the scenarios of one project, and finds what each choice does. */
public final class Study {
    private static final int FORMAT = 1;

    private final Plan plan;
    private final List<String> set;
    private final Headline own;
    private final double ownValue;

    private Study(Plan plan, List<String> set, Headline own) {
        this.set = set;
        this.plan = plan;
        this.own = own;
        ownValue = requireNonNullElse(own.p50Gwh(), own.meanSpeedMs());
    }

    /** The project itself runs here, and a fault in it ends the study. */
    public static StudyResults run(
            ProjectText project, Runner runner, Memory memory, Workers workers, Progress progress) {
        // Before the first long calculation, so that a fault in the study is found at once.
        Site site = runner.prepare(project, memory, new Journal(), progress).site();
        Plan plan = Plan.of(
                site.project().study(),
                new Alternatives(site, project.parse(Findings.NONE, new Problems()), runner.catalog()).all());
        Study study = new Study(
                plan,
                project.overrides().stream()
                        .filter(override -> !override.matches("(?is)\\s*study\\b.*"))
                        .toList(),
                Headline.of(
                        runner.assess(project, Depth.HEADLINE, memory, progress).results()));
        if (study.ownValue == 0) {
            throw new InputException(
                    site.project().location(),
                    "The project gives no energy, so there is no change to measure.",
                    "See the warnings of windlass run.");
        }
        List<HeadlineJob> jobs = plan.scenarios().stream()
                .map(scenario -> new HeadlineJob(project.with(plan.overrides(scenario))))
                .toList();
        return study.results(
                workers.run(jobs, done -> progress.note("Scenario " + done + " of " + jobs.size())),
                site.project().study().design());
    }

    private StudyResults results(List<Outcome> outcomes, StudyOptions.Design design) {
        List<Variance.Sample> samples = new ArrayList<>();
        List<StudyResults.ScenarioResult> scenarios = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            List<Integer> levels = plan.scenarios().get(i);
            Headline result = outcomes.get(i).result();
            Double value = result == null
                    ? null
                    : own.p50Gwh() == null ? Double.valueOf(result.meanSpeedMs()) : result.p50Gwh();
            if (value != null) {
                samples.add(new Variance.Sample(levels, value));
            }
            scenarios.add(new StudyResults.ScenarioResult(
                    IntStream.range(0, levels.size())
                            .filter(factor -> levels.get(factor) != Plan.OWN)
                            .mapToObj(factor -> new StudyResults.Pick(
                                    plan.factors().get(factor).name(),
                                    plan.level(levels, factor).label()))
                            .toList(),
                    Stream.concat(set.stream(), plan.overrides(levels).stream()).toList(),
                    value == null ? null : percent(value - ownValue),
                    result,
                    outcomes.get(i).failure()));
        }
        int factors = plan.factors().size();
        Variance variance =
                plan.grid() ? Variance.ofGrid(factors, samples) : Variance.oneAtATime(factors, ownValue, samples);
        return new StudyResults(
                FORMAT,
                Installation.version(),
                design,
                set,
                own.p50Gwh() == null ? "m/s" : "GWh/year",
                own,
                percent(Math.sqrt(variance.total())),
                own.sigmaPercent(),
                plan.grid()
                        ? Double.valueOf(Math.max(
                                0,
                                share(
                                        variance.total()
                                                - variance.explained().present().sum(),
                                        variance)))
                        : null,
                IntStream.range(0, factors)
                        .mapToObj(factor -> choice(factor, variance))
                        .sorted(Comparator.comparingDouble(StudyResults.ChoiceResult::sharePercent)
                                .reversed())
                        .toList(),
                scenarios);
    }

    private StudyResults.ChoiceResult choice(int number, Variance variance) {
        Factor factor = plan.factors().get(number);
        return new StudyResults.ChoiceResult(
                factor.name(),
                factor.key(),
                variance.effects().get(number).stream()
                        .sorted(Comparator.comparingDouble(Variance.Effect::value))
                        .map(effect -> new StudyResults.LevelResult(
                                (effect.level() == Plan.OWN
                                                ? Factor.Level.OWN
                                                : factor.levels().get(effect.level()))
                                        .label(),
                                effect.value(),
                                percent(effect.value() - ownValue)))
                        .toList(),
                percent(Math.sqrt(variance.variances().get(number))),
                share(variance.explained().get(number), variance),
                own.percentOf(factor.sources()::contains));
    }

    private double percent(double difference) {
        return 100 * difference / ownValue;
    }

    /** Rounding alone has no shares. */
    private double share(double part, Variance variance) {
        return Math.sqrt(variance.total()) > 1e-12 * ownValue ? 100 * part / variance.total() : 0;
    }
}
