package org.windlass.core.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.results.Results;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Point;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.Evidence;
import org.windlass.api.wind.Wind;
import org.windlass.api.wind.WindSeries;
import org.windlass.core.journal.Journal;
import org.windlass.core.longterm.Histories;
import org.windlass.core.longterm.LongTerm;
import org.windlass.core.resource.Resource;
import org.windlass.core.resource.RotorDisc;

/** One mast's long-term wind and air at the heights that are asked for: the stages profile and long term. */
final class MastWinds {
    private static final double LEAST_USUAL_MEAN_MS = 2;
    private static final double MOST_USUAL_MEAN_MS = 14;

    private final Site.Source mast;
    private final Site site;
    private final Journal journal;
    private final MastProfile profile;
    private final MastAir air;
    private final @Nullable LongTerm longTerm;
    private final Map<RotorDisc, Resource> acrossRotors = new HashMap<>();
    private final Map<Double, Wind> campaigns = new HashMap<>();
    private final Map<Double, Origin> origins = new HashMap<>();
    private final Map<Double, Origin> measuredOrigins = new HashMap<>();
    private final Map<Double, Double> gapsM = new HashMap<>();
    private final Origin main;
    private final Evidence.History history;
    private final double rixPercent;

    /** The correction is reported in detail at the main height alone. */
    MastWinds(Site.Source mast, double mainHeightM, @Nullable PowerCurve turbine, Site site, Journal journal) {
        this.mast = mast;
        this.site = site;
        this.journal = journal;
        profile = new MastProfile(mast, turbine, site, journal.at(Stage.PROFILE, mast.name()));
        Site.Source airMast = site.airFor(mast);
        air = new MastAir(
                new MastAir.Sensors(
                        airMast.name(),
                        airMast.series().orElse(null),
                        site.field().elevationM(airMast.position())),
                site.project().energy(),
                site.stages(),
                journal);
        if (!airMast.name().equals(mast.name()) && site.project().energy().airDensityKgM3() == null) {
            journal.at(Stage.ENERGY, mast.name())
                    .info("It measures no temperature or pressure, so the air's density comes from " + airMast.name()
                            + ".");
        }
        if (mast.isAtlas()
                && !List.of("auto", "none")
                        .contains(site.project().profile().installed().id())) {
            journal.at(Stage.PROFILE, mast.name())
                    .warning("An atlas has its own heights, so the project's profile has no effect on it.");
        }
        rixPercent = mast.isAtlas() ? 0 : site.field().rixPercent(mast.position());
        Wind measured = overTheCampaign(mainHeightM);
        Findings findings = journal.at(Stage.LONG_TERM, mast.name());
        longTerm = mast.screening() == null
                ? null
                : new LongTerm(
                        (WindSeries) measured,
                        mast.screening(),
                        site.references(),
                        site.project().mcp(),
                        turbine,
                        site.stages(),
                        findings);
        main = origin(longTerm == null ? measured : longTerm.mainWind());
        origins.put(mainHeightM, main);
        history = longTerm == null ? Histories.of(measured, null, findings) : longTerm.history();
        double meanMs = main.resource().meanSpeedMs();
        if (meanMs < LEAST_USUAL_MEAN_MS || meanMs > MOST_USUAL_MEAN_MS) {
            findings.warning("A mean speed of " + Words.fixed(meanMs, 1) + " m/s at "
                    + Words.plain(main.resource().wind().heightM())
                    + " m is very unusual. Check the columns and their units.");
        }
    }

    Site.Source source() {
        return mast;
    }

    String name() {
        return mast.name();
    }

    MastAir air() {
        return air;
    }

    /** 0 for an atlas, whose ground is level. */
    double rixPercent() {
        return rixPercent;
    }

    Origin main() {
        return main;
    }

    /** Its wind may be of another height, from which the flow model covers the rest. */
    Origin at(double heightM) {
        return origins.computeIfAbsent(heightM, unused -> origin(overTheLongTerm(overTheCampaign(heightM))));
    }

    /** What the profile gives, before the long-term correction. */
    Wind overTheCampaign(double heightM) {
        return campaigns.computeIfAbsent(heightM, profile::at);
    }

    /** With the heights that have been asked for so far. */
    void chartProfile() {
        mast.series()
                .ifPresent(series -> ProfileChart.report(
                        series,
                        campaigns.values().stream().map(WindSeries.class::cast).toList(),
                        journal.at(Stage.PROFILE, mast.name())));
    }

    /** At its greatest measured height, with the point to which that belongs. */
    Carrier.Leg top() {
        Origin top = at(mast.topM());
        return new Carrier.Leg(
                top, new Point(mast.position(), top.resource().wind().heightM()));
    }

    /** The rotor-equivalent wind. */
    Resource across(RotorDisc rotor) {
        return acrossRotors.computeIfAbsent(rotor, disc -> {
            Resource equivalent = Resource.of(
                    overTheLongTerm(profile.across(disc, site.project().energy().location())));
            journal.at(Stage.ENERGY, mast.name())
                    .info("Across a rotor of " + Words.plain(disc.diameterM()) + " m at "
                            + Words.plain(disc.hubHeightM())
                            + " m, the mean rotor-equivalent speed is " + Words.fixed(equivalent.meanSpeedMs(), 3)
                            + " m/s, against "
                            + Words.fixed(at(disc.hubHeightM()).resource().meanSpeedMs(), 3) + " m/s at the hub.");
            return equivalent;
        });
    }

    /** As {@link #at}, but over the measured period, for a ratio of heights. Nothing is reported. */
    Origin measuredAt(double heightM) {
        return measuredOrigins.computeIfAbsent(heightM, unused -> origin(profile.at(heightM, Findings.NONE)));
    }

    /** {@code losses} is null at a probe. */
    Evidence.AtPoint evidence(Point point, Evidence.@Nullable Losses losses) {
        return new Evidence.AtPoint(
                site.way(mast.position(), rixPercent, point, gapsM.computeIfAbsent(point.heightM(), profile::gapM)),
                mast.isAtlas(),
                history,
                profile.test(),
                losses);
    }

    Results.MastResult result() {
        Resource resource = main.resource();
        return new Results.MastResult(
                mast.name(),
                mast.position().xM(),
                mast.position().yM(),
                site.field().elevationM(mast.position()),
                rixPercent,
                resource.wind().heightM(),
                resource.meanSpeedMs(),
                longTerm == null ? null : longTerm.reference(),
                resource.rose());
    }

    private Origin origin(Wind wind) {
        return mast.isAtlas()
                ? profile.ofAtlas(wind.heightM())
                : Origin.ofMast(mast.name(), site.frame().onGround(mast.position()), wind, site.stages());
    }

    private Wind overTheLongTerm(Wind measured) {
        return longTerm == null ? measured : longTerm.correct((WindSeries) measured);
    }
}
