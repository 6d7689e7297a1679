package org.windlass.core.pipeline;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.windlass.api.Column;
import org.windlass.api.results.Results;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.Wind;
import org.windlass.api.wind.WindClimate;
import org.windlass.api.wind.WindSeries;
import org.windlass.core.read.Station;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.Resource;

/** What the farm would give if the calculation stopped after each stage. Two results are held against each other by it. */
final class Trail {
    /** The wind in which the turbines alone are judged: a Rayleigh distribution with a mean of 7 m/s. */
    private static final WindClimate STANDARD_WIND =
            new WindClimate(100, 0, List.of(new WindClimate.Sector(1, new Weibull(14 / Math.sqrt(Math.PI), 2))));

    /** Records of speed. */
    record Speeds(TimeAxis time, Column speedMs) {}

    /** One wind's mean speed, and its mean power by any curve. */
    private record Level(
            double speedMs, Function<PowerCurve, Double> powerKw, IdentityHashMap<PowerCurve, Double> known) {
        Level(double speedMs, Function<PowerCurve, Double> powerKw) {
            this(speedMs, powerKw, new IdentityHashMap<>());
        }

        static Level of(Speeds records) {
            Column weights = Seasons.of(records.time(), records.speedMs()).weights();
            return records.speedMs().count() == 0
                    ? new Level(0, curve -> 0.0)
                    : new Level(
                            records.speedMs().mean(weights),
                            curve -> records.speedMs().map(curve::powerKw).mean(weights));
        }

        static Level of(FreeWind wind) {
            return new Level(wind.meanSpeedMs(), curve -> wind.resource().meanPowerKw(wind.transfer(), curve, 1));
        }

        static Level of(Wind wind) {
            return wind instanceof WindSeries series
                    ? of(new Speeds(series.time(), series.speedMs()))
                    : of(new FreeWind(Resource.of(wind), FlowModel.Transfer.NONE));
        }
    }

    private record Place(String mast, double heightM) {}

    private final Site site;
    private final List<Spot> hubs;

    private Trail(Site site, List<Spot> hubs) {
        this.site = site;
        this.hubs = hubs;
    }

    static List<Results.Milestone> of(Site site, List<Spot> hubs, Results.Energy energy) {
        Trail trail = new Trail(site, hubs);
        BiFunction<Spot, Spot.Share, Place> atTop = (hub, share) -> new Place(
                share.mast().name(),
                share.mast().source().isAtlas() ? hub.point().heightM() : 0);
        BiFunction<Spot, Spot.Share, Place> atHub =
                (hub, share) -> new Place(share.mast().name(), hub.point().heightM());
        Results.Milestone flow =
                trail.after(Results.Link.FLOW, (hub, share) -> share.wind(), (hub, share) -> Level.of(share.wind()));
        return List.of(
                trail.after(Results.Link.TURBINES, (hub, share) -> 0, (hub, share) -> Level.of(STANDARD_WIND)),
                trail.after(Results.Link.MEASUREMENT, atTop, (hub, share) -> {
                    Speeds raw = share.mast().source().raw();
                    return raw == null ? cleaned(hub, share) : Level.of(raw);
                }),
                trail.after(Results.Link.CLEANING, atTop, Trail::cleaned),
                trail.after(
                        Results.Link.PROFILE,
                        atHub,
                        (hub, share) -> Level.of(
                                share.mast().overTheCampaign(hub.point().heightM()))),
                trail.after(
                        Results.Link.LONG_TERM,
                        atHub,
                        (hub, share) -> Level.of(new FreeWind(share.wind().resource(), FlowModel.Transfer.NONE))),
                flow,
                new Results.Milestone(Results.Link.AIR_DENSITY, flow.meanSpeedMs(), energy.grossGwh()),
                new Results.Milestone(Results.Link.WAKES, flow.meanSpeedMs(), energy.afterWakesGwh()),
                new Results.Milestone(Results.Link.LOSSES, flow.meanSpeedMs(), energy.p50Gwh()));
    }

    /** An atlas has no height of its own, and is read at the hub's. */
    private static Level cleaned(Spot hub, Spot.Share share) {
        Site.Source mast = share.mast().source();
        return mast.station() instanceof Station.Measured measured
                ? Level.of(
                        new Speeds(measured.series().time(), measured.series().at(Quantity.SPEED, mast.topM())))
                : Level.of(
                        mast.station() instanceof Station.Ready ready
                                ? ready.climate()
                                : share.mast().overTheCampaign(hub.point().heightM()));
    }

    /** A level is made once for all the turbines and masts that have one key. */
    private <K> Results.Milestone after(
            Results.Link link, BiFunction<Spot, Spot.Share, K> key, BiFunction<Spot, Spot.Share, Level> make) {
        Map<K, Level> levels = new HashMap<>();
        double speedMs = 0;
        double powerKw = 0;
        for (int i = 0; i < hubs.size(); i++) {
            Spot hub = hubs.get(i);
            PowerCurve curve = site.turbines().get(i).type().curve();
            for (Spot.Share share : hub.shares()) {
                if (share.weight() > 0) {
                    Level level = levels.computeIfAbsent(key.apply(hub, share), unused -> make.apply(hub, share));
                    speedMs += share.weight() * level.speedMs();
                    powerKw += share.weight() * level.known().computeIfAbsent(curve, level.powerKw());
                }
            }
        }
        return new Results.Milestone(
                link, speedMs / hubs.size(), powerKw * site.project().energy().hoursPerYear() / 1e6);
    }
}
