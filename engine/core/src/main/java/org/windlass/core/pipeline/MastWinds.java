package org.windlass.core.pipeline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.results.Results;
import org.windlass.api.results.Stage;
import org.windlass.api.stage.AirDensityModel;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Wind;
import org.windlass.api.wind.WindSeries;
import org.windlass.core.journal.Journal;
import org.windlass.core.journal.WarningsOnly;
import org.windlass.core.longterm.Histories;
import org.windlass.core.options.Choice;
import org.windlass.core.project.Project;
import org.windlass.core.read.Station;
import org.windlass.core.resource.Resource;

/** One mast's long-term wind and air at the heights that are asked for: the stages profile and long term. */
final class MastWinds {
    private static final double LEAST_USUAL_MEAN_MS = 2;
    private static final double MOST_USUAL_MEAN_MS = 14;

    private final Site.Source mast;
    private final Project project;
    private final Journal journal;
    private final DoubleFunction<Wind> profile;
    private final Map<Double, Resource> resources = new HashMap<>();
    private final Map<Double, Double> densities = new HashMap<>();
    private final Map<Double, Double> gapsM = new HashMap<>();
    private final Resource main;
    private final Evidence.History history;

    /** The correction is reported in detail at the main height alone. */
    MastWinds(Site.Source mast, double mainHeightM, Project project, Journal journal) {
        this.mast = mast;
        this.project = project;
        this.journal = journal;
        profile = project.profile().call(this::fitProfile);
        main = at(mainHeightM);
        Findings findings = journal.at(Stage.LONG_TERM, mast.name());
        history =
                Histories.of(main.wind(), mast.tie() == null ? null : mast.tie().correction(), findings);
        double meanMs = main.meanSpeedMs();
        if (meanMs < LEAST_USUAL_MEAN_MS || meanMs > MOST_USUAL_MEAN_MS) {
            findings.warning("A mean speed of " + Words.fixed(meanMs, 1) + " m/s at "
                    + Words.plain(main.wind().heightM()) + " m is very unusual. Check the columns and their units.");
        }
    }

    /** The heights at which a mast knows the wind, rising. */
    static List<Double> knownHeightsM(Station station) {
        return station instanceof Station.Ready ready
                ? List.of(ready.climate().heightM())
                : ((Station.Measured) station).series().heightsM(Quantity.SPEED);
    }

    Resource at(double heightM) {
        Resource known = resources.get(heightM);
        if (known != null) {
            return known;
        }
        Wind wind = project.profile().call(unused -> profile.apply(heightM));
        if (wind instanceof WindSeries series && mast.station() instanceof Station.Measured measured) {
            project.profile()
                    .installed()
                    .require(
                            series.time().equals(measured.series().time())
                                    && series.speedMs().mean() > 0,
                            "wind on the mast's time axis");
            if (mast.tie() != null) {
                Findings findings = journal.at(Stage.LONG_TERM, mast.name());
                wind = mast.tie()
                        .correct(series, project.mcp(), resources.isEmpty() ? findings : new WarningsOnly(findings));
            }
        }
        Resource resource = Resource.of(wind);
        resources.put(heightM, resource);
        return resource;
    }

    double airDensityKgM3(double heightM) {
        Double given = project.energy().airDensityKgM3();
        return given != null ? given : densities.computeIfAbsent(heightM, this::calculateDensity);
    }

    Evidence.AtPoint evidence(double distanceM, double heightM) {
        return new Evidence.AtPoint(distanceM, gapsM.computeIfAbsent(heightM, this::gapM), history);
    }

    Results.MastResult result() {
        return new Results.MastResult(
                mast.name(),
                mast.position().xM(),
                mast.position().yM(),
                main.wind().heightM(),
                main.meanSpeedMs(),
                mast.tie() == null ? null : mast.tie().reference().name(),
                main.rose());
    }

    private <O extends Record> DoubleFunction<Wind> fitProfile(ProfileModel<O> method) {
        O options = project.profile().optionsOf(method);
        Findings findings = journal.at(Stage.PROFILE, mast.name());
        if (mast.station() instanceof Station.Ready ready) {
            return heightM -> method.carry(ready.climate(), heightM, options, findings);
        }
        Series series = ((Station.Measured) mast.station()).series();
        ProfileModel.Profile fitted = method.fit(series, options, findings);
        return heightM -> fitted.at(series, heightM, findings);
    }

    /** The mean over the records of the gap to the nearest height that has a speed. */
    private double gapM(double heightM) {
        if (mast.station() instanceof Station.Ready ready) {
            return Math.abs(ready.climate().heightM() - heightM);
        }
        Series series = ((Station.Measured) mast.station()).series();
        List<Channel> cups = series.channels(Quantity.SPEED).stream()
                .sorted(Comparator.comparing(Channel::heightM, Series.nearestTo(heightM)))
                .toList();
        return Column.generate(series.time().size(), i -> {
                    for (Channel cup : cups) {
                        if (cup.values().has(i)) {
                            return Math.abs(cup.heightM() - heightM);
                        }
                    }
                    return Double.NaN;
                })
                .mean();
    }

    private double calculateDensity(double heightM) {
        Choice<AirDensityModel<?>> choice = project.energy().airDensity();
        double density = choice.call(method -> density(method, heightM));
        choice.installed().require(density > 0 && Double.isFinite(density), "a positive density");
        return density;
    }

    private <O extends Record> double density(AirDensityModel<O> method, double heightM) {
        double groundM = project.terrain().elevation();
        return method.densityKgM3(
                mast.station() instanceof Station.Measured measured ? measured.series() : null,
                groundM,
                groundM + heightM,
                project.energy().airDensity().optionsOf(method),
                journal.at(Stage.ENERGY, mast.name()));
    }
}
