package org.windlass.core.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.results.SiteConditions;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Point;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.SpeedDistribution;
import org.windlass.api.wind.Weibull;
import org.windlass.core.Progress;
import org.windlass.core.conditions.Gumbel;
import org.windlass.core.conditions.IecClass;
import org.windlass.core.farm.Cases;
import org.windlass.core.farm.Rotor;
import org.windlass.core.journal.Journal;
import org.windlass.core.operation.Calendar;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.Sectoring;
import org.windlass.core.statistics.Turbulence;

/** Screens each turbine's site against IEC 61400-1. */
record ConditionsStage(Site site, List<Spot> hubs, List<Rotor> rotors, Running running, Journal journal) {
    private static final int RETURN_YEARS = 50;
    private static final int TEN_MINUTES_S = 600;

    /** Empty unless the project asks for it, or a mast measures turbulence. */
    List<SiteConditions> screen(Progress progress) {
        List<Site.Source> masts = Logbook.of(site).masts();
        Boolean asked = site.project().siteConditions().screen();
        if (asked != null
                ? !asked
                : masts.stream()
                        .noneMatch(mast -> mast.series()
                                .flatMap(series -> Turbulence.near(series, mast.topM()))
                                .isPresent())) {
            return List.of();
        }
        progress.begin(Stage.SITE_CONDITIONS);
        Findings findings = journal.at(Stage.SITE_CONDITIONS);
        findings.info(
                "The site conditions are a screening and no certification. They leave out gusts, the turbulence that a large farm adds, that of terrain unless the flow model gives it, and the maker's own checks of loads.");
        List<Column> sdsMs = List.of();
        if (Ambients.knowsTurbulence(site, masts)) {
            sdsMs = new EffectiveTurbulence(rotors, new Ambients(site, findings))
                    .sdsMs(site.project().siteConditions().effectiveTurbulence(), hubs, findings);
        } else {
            findings.warning(
                    "No turbulence is known, so the classes have no letter. Give a cup its sd_column, or the mast a turbulence_intensity.");
        }
        Column v50Ms = v50Ms(masts.get(0), findings);
        Column shears = shears(masts.get(0));
        if (masts.get(0).station().heightsM().size() == 1 && shears.count() > 0) {
            findings.warning(
                    "The wind of " + masts.get(0).name()
                            + " is known at one height, so the shear among the site conditions is that of a model, and was not measured.");
        }
        boolean uneven =
                site.field().grounds().landscape().elevationM().lattice().cells() > 1;
        Inflows inflows = new Inflows();
        List<SiteConditions> all = new ArrayList<>();
        for (int i = 0; i < hubs.size(); i++) {
            Spot hub = hubs.get(i);
            // A model that leaves the wind level on mapped ground has not looked at it.
            double inflowDeg = hub.blend(inflows::steepestDeg);
            Column sdMs = sdsMs.isEmpty() ? null : sdsMs.get(i);
            all.add(new SiteConditions(
                    hub.name(),
                    hub.meanSpeedMs(),
                    v50Ms.get(i),
                    sdMs == null ? null : 100 * sdMs.get(IecClass.SPEEDS_MS.indexOf(15.0)) / 15,
                    known(shears.get(i)),
                    known(uneven && inflowDeg == 0 ? Double.NaN : inflowDeg),
                    hub.airDensityKgM3(),
                    IecClass.of(v50Ms.get(i), hub.meanSpeedMs(), sdMs)));
        }
        note(
                all,
                "a shear exponent outside 0 to 0.2",
                one -> one.shearExponent() != null && (one.shearExponent() < 0 || one.shearExponent() > 0.2),
                findings);
        note(all, "an inflow steeper than 8°", one -> one.inflowDeg() != null && one.inflowDeg() > 8, findings);
        note(
                all,
                "air denser than 1.225 kg/m³",
                one -> one.airDensityKgM3() > PowerCurve.STANDARD_DENSITY_KG_M3,
                findings);
        return List.copyOf(all);
    }

    private Column v50Ms(Site.Source mast, Findings findings) {
        Calendar calendar = running.calendar();
        int[] years = calendar == null ? new int[0] : calendar.wholeYears().toArray();
        if (calendar == null || years.length < Gumbel.LEAST_YEARS) {
            findings.warning(
                    "There are under " + Gumbel.LEAST_YEARS
                            + " whole years of records, so the 50-year wind comes from the tail of the Weibull distribution. It may be 20 % off, and the turbine class with it. The energy does not depend on it.");
            Map<FreeWind, Double> speedsMs = new HashMap<>();
            return Column.generate(
                    hubs.size(),
                    i -> hubs.get(i)
                            .blend(share -> speedsMs.computeIfAbsent(share.wind(), ConditionsStage::fromTheTail)));
        }
        Cases cases = running.cases();
        if (mast.screening() != null || cases.time().orElseThrow().stepS() > TEN_MINUTES_S) {
            findings.warning(
                    "The 50-year wind comes from hourly, longer or predicted records, whose maxima are lower than measured ten-minute ones, by a tenth or more. The turbine class may be too weak. The energy does not depend on it.");
        }
        findings.info("The 50-year wind is a Gumbel fit to the maxima of " + Words.count(years.length, "year") + ".");
        return Column.generate(hubs.size(), turbine -> {
            double[] maximaMs = new double[calendar.years()];
            for (int record = 0; record < cases.size(); record++) {
                double speedMs = cases.speedMs(turbine, record);
                if (speedMs > maximaMs[calendar.year(record)]) {
                    maximaMs[calendar.year(record)] = speedMs;
                }
            }
            return Gumbel.fit(Column.generate(years.length, i -> maximaMs[years[i]]))
                    .speedMs(RETURN_YEARS);
        });
    }

    /** A wind that hardly varies has no fit, and is taken as one of the usual shape. */
    private static double fromTheTail(FreeWind wind) {
        SpeedDistribution speed = Sectoring.fitted(wind.resource()
                        .binned(
                                wind.transfer(),
                                new Sectors(1),
                                wind.resource().wind().heightM()))
                .sectors()
                .get(0)
                .speed();
        return Gumbel.of(
                        speed instanceof Weibull fit
                                ? fit
                                : new Weibull(2 * wind.meanSpeedMs() / Math.sqrt(Math.PI), 2))
                .speedMs(RETURN_YEARS);
    }

    /** The exponent between the mean speeds half a radius below and above each hub, by the mast's profile and the flow. */
    private Column shears(Site.Source main) {
        MastWinds mast = hubs.get(0).from(main.name()).mast();
        Carrier carrier = site.field().carrier();
        return new Problems()
                .attempt(() -> {
                    List<Carrier.Leg> legs = site.turbines().stream()
                            .flatMap(turbine -> DoubleStream.of(-0.25, 0.25).mapToObj(side -> {
                                double heightM = turbine.hub().heightM()
                                        + side * turbine.type().rotorDiameterM();
                                return new Carrier.Leg(
                                        mast.measuredAt(heightM),
                                        new Point(turbine.hub().position(), heightM));
                            }))
                            .toList();
                    Map<FreeWind, Double> meansMs = new HashMap<>();
                    List<Double> speedsMs = carrier.carry(legs, Findings.NONE).stream()
                            .map(wind -> wind.map(found -> meansMs.computeIfAbsent(found, FreeWind::meanSpeedMs))
                                    .orElse(Double.NaN))
                            .toList();
                    return Column.generate(hubs.size(), i -> {
                        Carrier.Leg lower = legs.get(2 * i);
                        Carrier.Leg upper = legs.get(2 * i + 1);
                        boolean known = carrier.knowsShear()
                                || lower.from().resource().wind().heightM()
                                        != upper.from().resource().wind().heightM();
                        return known
                                ? Math.log(speedsMs.get(2 * i + 1) / speedsMs.get(2 * i))
                                        / Math.log(upper.to().heightM()
                                                / lower.to().heightM())
                                : Double.NaN;
                    });
                })
                .orElse(Column.constant(hubs.size(), Double.NaN));
    }

    private static void note(
            List<SiteConditions> all, String what, Predicate<SiteConditions> beyond, Findings findings) {
        List<String> names =
                all.stream().filter(beyond).map(SiteConditions::turbine).toList();
        if (!names.isEmpty()) {
            findings.info("The standard classes do not allow for " + what + ", which is found at " + Words.list(names)
                    + ". Ask the maker.");
        }
    }

    private static @Nullable Double known(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
