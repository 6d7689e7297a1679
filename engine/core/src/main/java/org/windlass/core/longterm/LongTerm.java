package org.windlass.core.longterm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.results.Stage;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.WindSeries;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.journal.Journal;
import org.windlass.core.journal.WarningsOnly;
import org.windlass.core.read.Station;
import org.windlass.host.options.Choice;
import org.windlass.io.text.Stamps;
import org.windlass.stats.Yardstick;

/** One mast's long-term correction: planned and tested at its main height, and then the same at every other. */
public final class LongTerm {
    /** The method's choices, which are made only if some height is not in the cache. The references are those that passed, in their order. */
    private record Planning(
            WindSeries site,
            Screening screening,
            List<Station.Measured> references,
            Choice<McpMethod<?>> mcp,
            @Nullable PowerCurve turbine)
            implements Step<Planned> {
        @Override
        public Planned compute(Journal journal, Stages stages) {
            List<McpMethod.Pairing> pairings = references.stream()
                    .map(reference -> Pairings.of(site, reference))
                    .toList();
            McpMethod.Plan plan = mcp.call(method -> plan(method, pairings, journal.at(Stage.LONG_TERM)));
            int chosen =
                    pairings.stream().map(McpMethod.Pairing::reference).toList().indexOf(plan.reference());
            mcp.installed().require(chosen >= 0, "a plan with one of the references");
            return new Planned(plan.fitter(), chosen, pairings.get(chosen));
        }

        private <O extends Record> McpMethod.Plan plan(
                McpMethod<O> method, List<McpMethod.Pairing> pairings, Findings findings) {
            return method.plan(pairings, turbine, mcp.optionsOf(method), findings);
        }
    }

    private record Planned(McpMethod.Fitter fitter, int chosen, McpMethod.Pairing pairing) {}

    private record AtMainHeight(Planning planning) implements Step<Corrected> {
        @Override
        public Corrected compute(Journal journal, Stages stages) {
            Findings findings = journal.at(Stage.LONG_TERM);
            Planned planned = stages.share(planning, findings);
            Screening screening = planning.screening();
            Tie tie = screening.passed().get(planned.chosen());
            screening.warnOf(tie, findings);
            Predictor predictor = new Predictor(planning.site(), planned.pairing(), planning.mcp(), planned.fitter());
            Predictor.Prediction prediction =
                    predictor.predict(planned.pairing().site(), findings);
            WindSeries wind = prediction.wind();
            Yardstick yardstick =
                    Yardstick.of(planning.turbine(), wind.speedMs().mean());
            describe(tie, planned.pairing(), wind, yardstick, findings);
            findings.chart(Scatter.of(planned.pairing()));
            Evidence.Correction correction = new Evidence.Correction(
                    tie.correlation(),
                    tie.windIndex(),
                    tie.concurrentYears(),
                    tie.imbalance(),
                    screening.drift(tie),
                    Refits.of(predictor, wind, yardstick, findings).orElse(null));
            return new Corrected(tie.name(), wind, Histories.of(prediction.period(), correction, findings));
        }
    }

    private record Corrected(String reference, WindSeries wind, Evidence.History history) {}

    private record AtOtherHeight(Planning planning, WindSeries site) implements Step<WindSeries> {
        @Override
        public WindSeries compute(Journal journal, Stages stages) {
            Planned planned = stages.share(planning, Findings.NONE);
            McpMethod.Pairing pairing = Pairings.of(site, planning.references().get(planned.chosen()));
            return new Predictor(site, pairing, planning.mcp(), planned.fitter())
                    .predict(pairing.site(), new WarningsOnly(journal.at(Stage.LONG_TERM)))
                    .wind();
        }
    }

    private final Planning planning;
    private final Stages stages;
    private final Findings findings;
    private final Corrected main;

    /** {@code turbine} weighs the errors, and is null where the mast serves none. */
    public LongTerm(
            WindSeries site,
            Screening screening,
            List<Station.Measured> references,
            Choice<McpMethod<?>> mcp,
            @Nullable PowerCurve turbine,
            Stages stages,
            Findings findings) {
        this.stages = stages;
        this.findings = findings;
        planning = new Planning(
                site,
                screening,
                screening.passed().stream()
                        .flatMap(tie -> references.stream()
                                .filter(reference -> reference.name().equals(tie.name())))
                        .toList(),
                mcp,
                turbine);
        main = stages.keep(new AtMainHeight(planning), findings);
    }

    public String reference() {
        return main.reference();
    }

    /** The long-term wind at the main height. */
    public WindSeries mainWind() {
        return main.wind();
    }

    public Evidence.History history() {
        return main.history();
    }

    /** The long-term wind at another height, of which only the warnings are reported. */
    public WindSeries correct(WindSeries site) {
        return stages.keep(new AtOtherHeight(planning, site), findings);
    }

    /** For the index of energy the reference is scaled to the site's long-term mean. */
    private static void describe(
            Tie tie, McpMethod.Pairing pairing, WindSeries wind, Yardstick yardstick, Findings findings) {
        WindSeries longTerm = pairing.longTerm();
        Column weights = Seasons.of(longTerm.time(), longTerm.speedMs()).weights();
        Yardstick scaled = new Yardstick(
                yardstick.curve(),
                yardstick.factor() * wind.speedMs().mean() / longTerm.speedMs().mean(weights));
        findings.info("The reference " + tie.name() + " is used. It holds " + Words.fixed(tie.years(), 1)
                + " usable years and shares "
                + Words.fixed(tie.sharedYears(), 2) + " with the mast, with r = " + Words.fixed(tie.correlation(), 2)
                + " in steps of " + Stamps.step(tie.stepS())
                + ". The shared records have a wind index of " + Words.percent(tie.windIndex()) + " in speed and "
                + Words.percent(scaled.powerKw(pairing.pairedSpeedMs()).mean()
                        / scaled.powerKw(longTerm.speedMs()).mean(weights))
                + " in energy.");
    }
}
