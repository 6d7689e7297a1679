package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.loss.Loss;
import org.windlass.api.results.MeterCheck;
import org.windlass.api.results.Results;
import org.windlass.api.results.SiteConditions;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Position;
import org.windlass.api.site.Turbine;
import org.windlass.api.stage.Evidence;
import org.windlass.core.Progress;
import org.windlass.core.farm.FarmEnergy;
import org.windlass.core.journal.Journal;
import org.windlass.core.operation.EnergyBreakdown;
import org.windlass.core.project.ExceedanceOptions;
import org.windlass.core.project.Metered;
import org.windlass.core.risk.Exceedances;
import org.windlass.core.risk.Spread;

/** Everything that a layout adds to the results: the stages from the energy on. */
record FarmResults(
        Results.@Nullable Energy energy,
        List<Results.Exceedance> exceedance,
        List<Results.TurbineResult> turbines,
        List<Results.FlowCase> flowCases,
        List<Results.Milestone> trail,
        List<Results.Loss> losses,
        List<Results.Uncertainty> terms,
        Set<String> idleTerms,
        @Nullable String combination,
        List<Results.Improvement> improvements,
        @Nullable EnergyBreakdown output,
        List<SiteConditions> conditions,
        List<MeterCheck> metered) {
    /** Without a layout. {@code atProbes} is null without probes too. */
    static FarmResults without(@Nullable UncertaintyStage atProbes) {
        return new FarmResults(
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                atProbes == null ? List.of() : atProbes.terms(),
                atProbes == null ? Set.of() : atProbes.idle(),
                null,
                List.of(),
                null,
                List.of(),
                List.of());
    }

    static FarmResults of(
            Prepared prepared,
            SiteWinds winds,
            List<Evidence.CrossPrediction> crossPredictions,
            Depth depth,
            Journal journal) {
        Site site = prepared.site();
        Progress progress = site.stages().progress();
        boolean full = depth == Depth.FULL;
        List<Spot> hubs = winds.hubs();
        List<Spot> all =
                Stream.concat(hubs.stream(), winds.neighbours().stream()).toList();
        EnergyStage stage = new EnergyStage(site, all, journal);
        Yield atMeanDensity = stage.run(progress);

        progress.begin(Stage.LOSSES);
        boolean ruled = prepared.losses().stream().anyMatch(one -> one.loss() instanceof Loss.Rule)
                || site.project().exceedance().combine() == ExceedanceOptions.Combination.MONTE_CARLO;
        Running running = full || ruled || site.project().energy().densityByRecord()
                ? new Running(site, winds, all, stage.rotors(), stage.wakes(), ruled, journal.at(Stage.LOSSES))
                : null;
        Yield waked = running == null ? atMeanDensity : running.inItsAir(atMeanDensity);
        FarmEnergy energy = waked.energy();
        LossStage losses = new LossStage(site, prepared.losses(), running, waked, journal.at(Stage.LOSSES));
        LossChain chain = losses.chain();

        UncertaintyStage uncertainty = new UncertaintyStage(
                site, hubs, chain, energy.sensitivity(), crossPredictions, journal.at(Stage.UNCERTAINTY));
        Exceedances exceedances = uncertainty.exceedances(losses::p50Gwh);
        Column operating = stage.operatingShares();
        double hours = site.project().energy().hoursPerYear();
        List<Results.TurbineResult> turbines = IntStream.range(0, hubs.size())
                .mapToObj(i -> {
                    Turbine turbine = site.turbines().get(i);
                    Position position = turbine.hub().position();
                    double rixPercent = site.field().rixPercent(position);
                    List<Spread> spreads = exceedances.spreads(i, energy.sensitivity(i));
                    double fullLoadHours =
                            1e6 * chain.p50Gwh().get(i) / turbine.type().curve().ratedKw();
                    return new Results.TurbineResult(
                            turbine.name(),
                            turbine.type().name(),
                            position.xM(),
                            position.yM(),
                            site.field().elevationM(position),
                            rixPercent,
                            rixPercent - hubs.get(i).blend(share -> share.mast().rixPercent()),
                            turbine.hub().heightM(),
                            turbine.type().rotorDiameterM(),
                            hubs.get(i).meanSpeedMs(),
                            hubs.get(i).airDensityKgM3(),
                            energy.grossGwh().get(i),
                            energy.afterWakesGwh().get(i),
                            chain.p50Gwh().get(i),
                            100 * fullLoadHours / hours,
                            fullLoadHours,
                            100 * operating.get(i),
                            energy.sensitivity(i),
                            chain.lossesGwh(i),
                            uncertainty.percents(i),
                            Column.generate(
                                    spreads.size(), h -> 100 * spreads.get(h).sigma()),
                            Column.generate(
                                    spreads.size(),
                                    h -> Math.max(
                                            0,
                                            chain.p50Gwh().get(i)
                                                    * spreads.get(h).exceeded(0.9))));
                })
                .toList();

        double p50Gwh = chain.p50Gwh().present().sum();
        double ratedMw = site.turbines().stream()
                        .mapToDouble(turbine -> turbine.type().curve().ratedKw())
                        .sum()
                / 1000;
        Metered metered = site.project().metered();
        Results.Energy totals = new Results.Energy(
                energy.grossGwh().present().sum(),
                energy.afterWakesGwh().present().sum(),
                p50Gwh,
                ratedMw,
                100 * 1000 * p50Gwh / (ratedMw * hours),
                1000 * p50Gwh / ratedMw,
                100 * operating.mean(),
                energy.sensitivity());
        return new FarmResults(
                totals,
                exceedances.ofFarm(p50Gwh, energy.sensitivity()),
                turbines,
                waked.flowCases(),
                full ? Trail.of(site, hubs, totals) : List.of(),
                chain.losses(),
                uncertainty.terms(),
                uncertainty.idle(),
                exceedances.describe(),
                full ? uncertainty.improvements() : List.of(),
                losses.output(),
                full
                        ? new ConditionsStage(site, hubs, stage.rotors(), requireNonNull(running), journal)
                                .screen(progress)
                        : List.of(),
                metered == null
                        ? List.of()
                        : new MeterStage(
                                        site,
                                        hubs,
                                        prepared.losses(),
                                        chain,
                                        uncertainty.budget(),
                                        energy.sensitivity(),
                                        Column.generate(hubs.size(), energy::sensitivity),
                                        journal.at(Stage.METERED))
                                .compare(metered, prepared.meters()));
    }
}
