package org.windlass.core.pipeline;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.map.Landscape;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Point;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Wind;
import org.windlass.api.wind.WindClimate;
import org.windlass.api.wind.WindSeries;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.journal.Journal;
import org.windlass.core.journal.WarningsOnly;
import org.windlass.core.read.Station;
import org.windlass.core.resource.RotorDisc;
import org.windlass.host.options.Choice;
import org.windlass.stats.Gaps;

/** One mast's wind at any height, over the measured period: the stage profile. */
final class MastProfile {
    /** Filled records follow from other heights, so they would prove a profile right by themselves. */
    private record Fit(Series unfilled, ProfileModel.Setting setting, Choice<ProfileModel<?>> choice)
            implements Step<ProfileModel.Profile> {
        @Override
        public ProfileModel.Profile compute(Journal journal, Stages stages) {
            return choice.call(method -> fit(method, journal.at(Stage.PROFILE)));
        }

        private <O extends Record> ProfileModel.Profile fit(ProfileModel<O> method, Findings findings) {
            return method.fit(unfilled, setting, choice.optionsOf(method), findings);
        }
    }

    private record Trial(Fit fit) implements Step<Optional<ProfileModel.HeightTest>> {
        @Override
        public Optional<ProfileModel.HeightTest> compute(Journal journal, Stages stages) {
            ProfileModel.Profile fitted = stages.share(fit, journal.at(Stage.PROFILE));
            return fit.choice().call(unused -> fitted.test());
        }
    }

    private record AtHeight(Fit fit, Series series, double heightM) implements Step<WindSeries> {
        @Override
        public WindSeries compute(Journal journal, Stages stages) {
            ProfileModel.Profile fitted = stages.share(fit, Findings.NONE);
            WindSeries wind = fit.choice().call(unused -> fitted.at(series, heightM, journal.at(Stage.PROFILE)));
            fit.choice()
                    .installed()
                    .require(
                            Gaps.areNoWider(wind, series)
                                    && wind.heightM() > 0
                                    && wind.speedMs().mean() > 0,
                            "a speed for each of the mast's whole records");
            return wind;
        }
    }

    private final Site.Source mast;
    private final Choice<ProfileModel<?>> choice;
    private final Site site;
    private final Findings findings;
    private final BiFunction<Double, Findings, Wind> profile;
    private ProfileModel.@Nullable HeightTest test;

    MastProfile(Site.Source mast, @Nullable PowerCurve turbine, Site site, Findings findings) {
        this.mast = mast;
        this.site = site;
        this.findings = findings;
        choice = site.project().profile();
        Map<String, Series> masts = new LinkedHashMap<>();
        for (Site.Source other : site.masts()) {
            if (other.unfilled() instanceof Station.Measured measured) {
                masts.put(other.name(), measured.series());
            }
        }
        ZoneOffset standardTime = mast.station() instanceof Station.Measured measured
                ? measured.clock()
                        .getRules()
                        .getStandardOffset(
                                Instant.ofEpochSecond(measured.series().time().firstS()))
                : ZoneOffset.UTC;
        ProfileModel.Setting setting = new ProfileModel.Setting(
                standardTime,
                site.placeOf(mast.position()),
                site.groundAt(mast.position()),
                turbine,
                masts,
                site.field().carrier().knowsShear());
        profile = fit(setting);
    }

    /** For a mast that is an atlas. It is read for the ground around the site's centre. */
    Origin ofAtlas(double heightM) {
        Landscape landscape = site.field().grounds().landscape();
        if (landscape.roughnessM() == null) {
            findings.warning(
                    "The ground has no roughness, so the atlas is read for " + Landscape.USUAL_ROUGHNESS_M
                            + " m, as for open fields. Over farmland with hedges the wind is about 7 % weaker, and over forest 25 %. Give terrain.roughness.");
        }
        return Origin.ofAtlas(
                mast.name(),
                ((Station.Generalised) mast.station()).atlas(),
                new Point(site.field().centre(), heightM),
                landscape);
    }

    Wind at(double heightM) {
        return at(heightM, findings);
    }

    /** The rotor-equivalent wind. Of the many heights that it takes, only the highest is reported. */
    Wind across(RotorDisc disc, Location askedAt) {
        double topM = Collections.max(disc.heightsM());
        double measuredM = mast.topM();
        if (measuredM <= disc.hubHeightM()) {
            findings.warning(
                    "No wind is measured above the hub at " + Words.plain(disc.hubHeightM())
                            + " m, so the rotor-equivalent speed rests on the profile alone, which often flattens up there. Measure across the rotor, or set energy.rotor_speed: hub.");
        }
        return disc.equivalent(heightM -> {
            Wind wind = at(heightM, heightM == topM ? new WarningsOnly(findings) : Findings.NONE);
            if (wind.heightM() != heightM) {
                throw new InputException(
                        askedAt,
                        "The rotor-equivalent speed needs the wind across the rotor, but the profile "
                                + choice.installed().id() + " does not reach " + Words.fixed(heightM, 0) + " m.",
                        "Choose another profile, or set rotor_speed: hub.");
            }
            return wind;
        });
    }

    /** See {@link Evidence.Way}. */
    double gapM(double heightM) {
        if (!(mast.station() instanceof Station.Measured)) {
            return Math.max(0, heightM - mast.topM())
                    - Math.max(0, mast.station().heightsM().get(0) - heightM);
        }
        Series series = ((Station.Measured) mast.station()).series();
        List<Channel> cups = series.channels(Quantity.SPEED).stream()
                .sorted(Comparator.comparing(Channel::heightM, Series.nearestTo(heightM)))
                .toList();
        Column gapsM = Column.generate(series.time().size(), i -> {
            for (Channel cup : cups) {
                if (cup.values().has(i)) {
                    return heightM - cup.heightM();
                }
            }
            return Double.NaN;
        });
        return Math.copySign(gapsM.map(Math::abs).mean(), gapsM.mean());
    }

    /** Null unless the method tested itself on this mast. */
    ProfileModel.@Nullable HeightTest test() {
        return test;
    }

    Wind at(double heightM, Findings told) {
        return profile.apply(heightM, told);
    }

    private BiFunction<Double, Findings, Wind> fit(ProfileModel.Setting setting) {
        if (mast.isAtlas()) {
            return (heightM, told) -> ofAtlas(heightM).resource().wind();
        }
        if (mast.station() instanceof Station.Ready ready) {
            return (heightM, told) -> choice.call(method -> carry(method, ready.climate(), heightM, setting, told));
        }
        Fit fit = new Fit(((Station.Measured) mast.unfilled()).series(), setting, choice);
        test = site.stages().keep(new Trial(fit), findings).orElse(null);
        return (heightM, told) ->
                site.stages().keep(new AtHeight(fit, mast.series().orElseThrow(), heightM), told);
    }

    private <O extends Record> Wind carry(
            ProfileModel<O> method, WindClimate climate, double heightM, ProfileModel.Setting setting, Findings told) {
        return method.carry(climate, heightM, setting, choice.optionsOf(method), told);
    }
}
