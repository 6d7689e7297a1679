package org.windlass.core.pipeline;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.results.Provenance;
import org.windlass.api.results.Results;
import org.windlass.api.results.Stage;
import org.windlass.api.stage.Evidence;
import org.windlass.api.wind.Series;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.journal.Journal;
import org.windlass.core.operation.EnergyBreakdown;
import org.windlass.core.project.Probe;
import org.windlass.core.read.Station;
import org.windlass.core.statistics.MastStatistics;
import org.windlass.host.options.Binder;

/** Runs the stages after reading and cleaning, and puts the results together. */
public final class Pipeline {
    /** That of the results. */
    public static final int FORMAT = 1;

    private record Description(String mast, Series series, ZoneId clock) implements Step<Boolean> {
        @Override
        public Boolean compute(Journal journal, Stages stages) {
            MastStatistics.report(series, clock, journal.at(Stage.STATISTICS, mast));
            return true;
        }
    }

    private final Prepared prepared;
    private final Site site;
    private final Journal journal;
    private final SiteWinds winds;

    private Pipeline(Prepared prepared, Journal journal) {
        this.prepared = prepared;
        this.journal = journal;
        site = prepared.site();
        winds = SiteWinds.of(site, journal, site.stages().progress());
    }

    public static Finished run(Prepared prepared, Depth depth, String engineVersion, Journal journal) {
        prepared.site().stages().progress().begin(Stage.PROFILE);
        return new Pipeline(prepared, journal).finish(depth, engineVersion);
    }

    private Finished finish(Depth depth, String engineVersion) {
        List<Description> descriptions = site.masts().stream()
                .flatMap(mast -> depth == Depth.FULL && mast.station() instanceof Station.Measured measured
                        ? Stream.of(new Description(measured.name(), measured.series(), measured.clock()))
                        : Stream.empty())
                .toList();
        // The stages from here on leave a core idle more often than those before.
        site.stages().start(descriptions);
        List<Evidence.CrossPrediction> crossPredictions =
                new FlowTables(site, winds, journal.at(Stage.FLOW)).report(depth);
        List<ResourceMap> maps = depth == Depth.FULL ? compareAndMap() : List.of();
        site.stages().progress().begin(Stage.ENERGY);
        FarmResults farm = winds.hubs().isEmpty()
                ? FarmResults.without(
                        winds.probes().isEmpty()
                                ? null
                                : new UncertaintyStage(
                                        site,
                                        winds.probes(),
                                        null,
                                        null,
                                        crossPredictions,
                                        journal.at(Stage.UNCERTAINTY)))
                : FarmResults.of(prepared, winds, crossPredictions, depth, journal);
        descriptions.forEach(description -> site.stages().keep(description, journal));
        return new Finished(
                results(engineVersion, farm, maps),
                site,
                winds,
                maps,
                farm.output(),
                journal.contents().looks());
    }

    private List<ResourceMap> compareAndMap() {
        winds.masts().forEach(MastWinds::chartProfile);
        FlowComparison.of(site, journal).ifPresent(comparison -> {
            comparison.report("Turbine", winds.hubs());
            comparison.report("Probe", winds.probes());
        });
        new Comparisons(site, site.field().carrier(), journal.at(Stage.FLOW)).report(winds.masts());
        return site.field().maps().stream()
                .map(plan -> site.stages().keep(MapStep.of(plan, site, winds.masts()), journal))
                .toList();
    }

    private Results results(String engineVersion, FarmResults farm, List<ResourceMap> maps) {
        EnergyBreakdown output = farm.output();
        Defaults.list(site, !farm.conditions().isEmpty(), farm.idleTerms(), journal);
        return new Results(
                FORMAT,
                site.name(),
                farm.energy(),
                farm.exceedance(),
                farm.turbines(),
                IntStream.range(0, winds.probes().size()).mapToObj(this::probe).toList(),
                winds.masts().stream().map(MastWinds::result).toList(),
                IntStream.range(0, maps.size())
                        .mapToObj(i -> MapSheets.summary(site.field().maps().get(i), maps.get(i)))
                        .toList(),
                farm.flowCases(),
                farm.trail(),
                farm.losses(),
                farm.terms(),
                farm.combination(),
                farm.improvements(),
                output == null ? null : output.breakdown(),
                farm.conditions(),
                farm.metered(),
                journal.findings(),
                journal.assumptions(),
                journal.tables(),
                journal.charts(),
                new Provenance(
                        engineVersion,
                        prepared.inputs(),
                        site.settings().stream().map(Binder.Bound::setting).toList(),
                        journal.plugins(),
                        Defaults.methods(site, !farm.conditions().isEmpty(), journal.methods())));
    }

    private Results.ProbeResult probe(int i) {
        Probe probe = site.project().probes().get(i);
        Spot spot = winds.probes().get(i);
        double rixPercent = site.field().rixPercent(probe.position());
        return new Results.ProbeResult(
                probe.name(),
                probe.position().xM(),
                probe.position().yM(),
                site.field().elevationM(probe.position()),
                rixPercent,
                rixPercent - spot.blend(share -> share.mast().rixPercent()),
                probe.heightM(),
                spot.meanSpeedMs(),
                spot.airDensityKgM3(),
                spot.blend(share -> share.wind().powerDensityWM2(spot.airDensityKgM3())));
    }
}
