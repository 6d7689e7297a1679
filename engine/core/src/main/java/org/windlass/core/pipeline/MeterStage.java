package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.results.MeterCheck;
import org.windlass.api.site.Turbine;
import org.windlass.api.stage.LossCategory;
import org.windlass.core.meter.Meter;
import org.windlass.core.meter.MonthlyWind;
import org.windlass.core.meter.Normalised;
import org.windlass.core.project.Metered;
import org.windlass.core.read.Station;
import org.windlass.core.risk.Budget;

/** Holds P50 against the meters. {@code sensitivities} are by turbine. */
record MeterStage(
        Site site,
        List<Spot> hubs,
        List<ReadyLoss> losses,
        LossChain chain,
        Budget budget,
        double sensitivity,
        Column sensitivities,
        Findings findings) {
    private static final double LEAST_USUAL_YEARS = 9.5;

    /** The series by which meters are taken to the long term: the one that is named, or else the longest reference, or else the mast. */
    static Station.Measured windOf(Site site, Metered keys, @Nullable String named) {
        List<Station.Measured> all = Stream.concat(
                        site.references().stream()
                                .sorted(Comparator.comparingLong(
                                        one -> one.series().time().firstS()
                                                - one.series().time().endS())),
                        Logbook.of(site).masts().stream()
                                .map(Site.Source::whole)
                                .filter(Station.Measured.class::isInstance)
                                .map(Station.Measured.class::cast))
                .toList();

        return all.stream()
                .filter(one -> named == null || one.name().equalsIgnoreCase(named))
                .findFirst()
                .orElseThrow(() -> all.isEmpty()
                        ? new InputException(
                                keys.location(),
                                "Metered energy needs a time series of the wind to take it to the long term, and the project has none.",
                                "Add a reference. Monthly means will do.")
                        : new InputException(
                                keys.location(),
                                "There is no reference " + Words.quote(requireNonNull(named)) + ".",
                                "Name one of "
                                        + Words.list(
                                                all.stream().map(Station::name).toList()) + "."));
    }

    /** The farm comes first. Without a meter of its own it is the sum of its turbines, if they all have one. */
    List<MeterCheck> compare(Metered keys, List<Meter> meters) {
        String corrector =
                hubs.get(0).from(Logbook.of(site).main().name()).mast().result().reference();
        Station.Measured station = windOf(site, keys, keys.reference() != null ? keys.reference() : corrector);
        if (corrector != null && !corrector.equals(station.name())) {
            findings.warning("P50 rests on the reference " + corrector + ", and the meters on " + station.name()
                    + ". A trend or a step in either goes into the error. See the screening of both.");
        }
        Turbine first = site.turbines().get(0);
        MonthlyWind wind = new MonthlyWind(
                station.series(),
                first.hub().heightM(),
                hubs.stream().mapToDouble(Spot::meanSpeedMs).average().orElseThrow(),
                first.type().curve());
        if (!wind.hasAllMonths()) {
            throw new InputException(
                    keys.location(),
                    station.name()
                            + " does not cover all months of the year, so it cannot take the metered energy to the long term.",
                    "Add a long reference.");
        }
        String used = "The meters are taken to the long term by " + Words.fixed(wind.years(), 1) + " years of "
                + station.name() + ".";
        if (wind.years() < LEAST_USUAL_YEARS) {
            findings.warning(
                    used + " That is short of a climate, so the comparison holds only if P50 rests on the same years.");
        } else {
            findings.info(used);
        }
        if (meters.stream().anyMatch(meter -> !meter.keys().hasDowntime())) {
            findings.warning(
                    "A meter has no availability, so the downtime of its months is taken to be that of the long term. Give availability_column or downtime_column.");
        }
        List<MeterCheck> checks = new ArrayList<>();
        meters.stream()
                .sorted(Comparator.comparingInt(meter -> requireNonNullElse(meter.turbine(), Budget.FARM)))
                .forEachOrdered(meter -> checks.add(
                        check(meter, MeterScope.of(keys, meter.keys(), losses), Normalised.of(meter, wind, findings))));
        if (checks.size() == hubs.size() && checks.get(0).turbine() != null) {
            ToDoubleFunction<ToDoubleFunction<MeterCheck>> sum =
                    value -> checks.stream().mapToDouble(value).sum();
            checks.add(
                    0,
                    check(
                            Budget.FARM,
                            checks.stream().mapToInt(MeterCheck::months).min().orElseThrow(),
                            sum.applyAsDouble(MeterCheck::meteredGwh),
                            sum.applyAsDouble(MeterCheck::normalisedGwh),
                            sum.applyAsDouble(MeterCheck::p50Gwh),
                            null));
        }
        return List.copyOf(checks);
    }

    /** What was added back is taken off again, as the project expects it in the long term. */
    private MeterCheck check(Meter meter, MeterScope scope, Normalised normalised) {
        if (!scope.restored().isEmpty()) {
            findings.info("What the meters' file adds back is taken off again as the project has it: "
                    + Words.list(scope.restored()) + ".");
        } else if (meter.keys().hasDowntime()) {
            findings.warning(
                    "The meters' downtime is added back, and the project has no loss to take off for it. So the comparison is of a farm that never fails, and hides that P50 lacks this loss.");
        }
        if (!site.neighbours().future().isEmpty()) {
            findings.info("The meters are held against P50 without the wakes of future farms.");
        }
        Integer turbine = meter.turbine();
        List<Integer> turbines =
                turbine == null ? IntStream.range(0, hubs.size()).boxed().toList() : List.of(turbine);
        double gwhPerKw = site.project().energy().hoursPerYear() / 1e6;
        double kept = chain.kept(
                step -> scope.restored().contains(step.name())
                        && !scope.absent().contains(step.name()),
                turbines);
        return check(
                requireNonNullElse(turbine, Budget.FARM),
                normalised.months(),
                gwhPerKw * normalised.meteredKw(),
                gwhPerKw * normalised.fullKw() * kept,
                turbines.stream().mapToDouble(chain.p50Gwh()::get).sum()
                        / chain.kept(
                                step -> step.name().equals(EnergyStage.FUTURE_WAKES)
                                        || scope.absent().contains(step.name())
                                        || (meter.atTurbines() && step.category() == LossCategory.ELECTRICAL),
                                turbines),
                normalised.rSquared());
    }

    /** Both are of the long term, so the scatter of single years is no part of σ. */
    private MeterCheck check(
            int turbine,
            int months,
            double meteredGwh,
            double normalisedGwh,
            double p50Gwh,
            @Nullable Double rSquared) {
        double sigmaGwh = p50Gwh
                * budget.sigma(
                        turbine,
                        Double.POSITIVE_INFINITY,
                        turbine == Budget.FARM ? sensitivity : sensitivities.get(turbine),
                        null);
        return new MeterCheck(
                turbine == Budget.FARM ? null : hubs.get(turbine).name(),
                months,
                meteredGwh,
                normalisedGwh,
                p50Gwh,
                100 * (p50Gwh / normalisedGwh - 1),
                sigmaGwh > 0 ? (p50Gwh - normalisedGwh) / sigmaGwh : null,
                rSquared);
    }
}
