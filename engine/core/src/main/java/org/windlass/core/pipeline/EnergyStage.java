package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.results.Results;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Position;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.Turbine;
import org.windlass.api.site.TurbineType;
import org.windlass.api.stage.DensityCorrection;
import org.windlass.api.wind.Quantity;
import org.windlass.core.Progress;
import org.windlass.core.farm.Farm;
import org.windlass.core.farm.FarmEnergy;
import org.windlass.core.farm.FlowCases;
import org.windlass.core.farm.Rotor;
import org.windlass.core.farm.Wakes;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.EnergyOptions;
import org.windlass.core.project.FlowCaseOrder;
import org.windlass.core.read.Station;
import org.windlass.core.resource.FreeWind;

/** From the wind at each hub to gross and waked energy. The whole farm is solved with each mast's wind, and the results are weighted. */
final class EnergyStage {
    static final String FUTURE_WAKES = "Future wakes";

    private static final long MOST_FLOW_VALUES = 1_000_000;

    private record CurveKey(TurbineType type, double airDensityKgM3) {}

    /** One mast's wind at every rotor, and how much it counts at each of the farm's own. */
    private record FromMast(String name, List<FreeWind> winds, Column weights) {}

    /** One more cause of loss: the farm with so many of the rotors, and these wakes. */
    private record Cause(String name, int rotors, Wakes wakes) {}

    private final Site site;
    private final Findings findings;
    private final List<Spot> hubs;
    private final Wakes wakes;
    private final List<Rotor> rotors;
    private final List<FromMast> masts;

    /** {@code all} holds a spot for each of {@link Site#allTurbines}. */
    EnergyStage(Site site, List<Spot> all, Journal journal) {
        this.site = site;
        findings = journal.at(Stage.ENERGY);
        hubs = all.subList(0, site.turbines().size());
        rotors = rotors(site, all, new Ambients(site, findings), findings);
        wakes = WakeSetup.of(site.project().wake(), findings);
        masts = IntStream.range(0, all.get(0).shares().size())
                .filter(mast ->
                        hubs.stream().anyMatch(hub -> hub.shares().get(mast).weight() > 0))
                .mapToObj(
                        mast -> all.stream().map(hub -> hub.shares().get(mast)).toList())
                .map(shares -> new FromMast(
                        shares.get(0).mast().name(),
                        FarmWinds.of(shares, rotors, site.project().energy(), journal),
                        Column.generate(hubs.size(), i -> shares.get(i).weight())))
                .toList();
    }

    /** What can be seen without calculating. */
    static void check(Site site, Findings findings) {
        EnergyOptions options = site.project().energy();
        List<Site.Source> used = Logbook.of(site).masts();
        List<Station> stations = used.stream().map(Site.Source::station).toList();
        if (options.mode() == EnergyOptions.Mode.TIME_SERIES
                && !stations.stream().allMatch(Station.Measured.class::isInstance)) {
            throw new InputException(
                    options.location(),
                    "The mode time-series needs records, but a mast of the turbines is a ready wind climate.",
                    "Set mode: stationary.");
        }
        boolean barometers = used.stream().allMatch(mast -> site.airFor(mast).measures(Quantity.PRESSURE));
        if (options.airDensityKgM3() == null && !site.project().terrain().hasElevation() && !barometers) {
            findings.warning(
                    "No pressure is measured and no elevation is given, so the air is taken to be that of sea level. For every 100 m that the site lies higher, the energy is about 0.7 % too high. Give terrain.elevation.");
        }
        if (!used.isEmpty() && options.densityByRecord() && !Logbook.of(site).hasTemperature()) {
            throw new InputException(
                    options.location(),
                    "density_by_record needs a time series with a temperature, at a mast or a reference.",
                    "List a sensor with measures: temperature, or remove the key.");
        }
        if (options.hourlyByTurbine()
                && used.stream().allMatch(mast -> mast.series().isEmpty())) {
            throw new InputException(
                    options.location(),
                    "hourly_by_turbine needs turbines, and a time series of their wind.",
                    "Give the mast as records, or remove the key.");
        }
        long values = 0;
        for (FlowCaseOrder order : site.project().flowCases()) {
            values += (long) order.directionsDeg().size()
                    * order.speedMs().size()
                    * site.turbines().size();
            if (values == 0) {
                throw new InputException(
                        order.location(),
                        "Flow cases need turbines, and the project has no layout.",
                        "Add a layout, or remove flow_cases.");
            }
            if (values > MOST_FLOW_VALUES) {
                throw new InputException(
                        order.location(),
                        "The flow cases times the turbines are past the limit of " + MOST_FLOW_VALUES + ".",
                        "Ask for fewer speeds or directions.");
            }
        }
        if (!site.turbines().isEmpty()) {
            Ambients.check(site, used);
            WakeSetup.check(site, findings);
        }
    }

    /** A type's power curve in air of some density. */
    static PowerCurve curve(TurbineType type, double densityKgM3, EnergyOptions options, Findings findings) {
        return options.densityCorrection().call(method -> correct(method, type, densityKgM3, options, findings));
    }

    /** Of all turbines, neighbours too. */
    List<Rotor> rotors() {
        return rotors;
    }

    Wakes wakes() {
        return wakes;
    }

    /** For each turbine, the share of the time with a free wind from its cut-in to its cut-out. */
    Column operatingShares() {
        Map<PowerCurve, PowerCurve> boxes = new HashMap<>();
        Map<Map.Entry<FreeWind, PowerCurve>, Double> shares = new HashMap<>();
        return Column.generate(
                hubs.size(),
                i -> masts.stream()
                        .mapToDouble(mast -> mast.weights().get(i)
                                * shares.computeIfAbsent(
                                        Map.entry(
                                                mast.winds().get(i),
                                                boxes.computeIfAbsent(
                                                        rotors.get(i).curve(), EnergyStage::whileRunning)),
                                        key -> key.getKey()
                                                .resource()
                                                .meanPowerKw(key.getKey().transfer(), key.getValue(), 1)))
                        .sum());
    }

    /** A curve of 1 kW from the speed at which another starts to give power up to its cut-out. */
    private static PowerCurve whileRunning(PowerCurve curve) {
        List<PowerCurve.Row> rows = curve.rows();
        int idle = (int) rows.stream().takeWhile(row -> row.powerKw() == 0).count();
        double cutInMs = rows.get(Math.max(0, idle - 1)).speedMs();
        return new PowerCurve(
                List.of(
                        new PowerCurve.Row(cutInMs, 1, 0),
                        new PowerCurve.Row(Math.max(Math.nextUp(cutInMs), curve.cutOutMs()), 1, 0)),
                curve.airDensityKgM3());
    }

    Yield run(Progress progress) {
        List<Cause> causes = causes();
        List<FarmEnergy> energies = causes.stream()
                .map(cause -> {
                    if (causes.size() > 1) {
                        progress.note("Solving " + cause.name().toLowerCase(Locale.ROOT));
                    }
                    return energy(cause);
                })
                .toList();
        FarmEnergy energy = energies.get(energies.size() - 1);
        if (energy.grossGwh().present().sum() == 0) {
            findings.warning(
                    "The wind never lies within the power curves, so there is no energy. Check the units of both.");
        }
        Yield result = new Yield(
                energy,
                IntStream.range(0, causes.size())
                        .mapToObj(i -> new Yield.Step(
                                causes.get(i).name(), energies.get(i).afterWakesGwh()))
                        .toList(),
                flowCases());
        WakeTables.report(result, hubs, findings);

        return result;
    }

    private List<Cause> causes() {
        int existing = existingRotors();
        List<Cause> causes = new ArrayList<>();
        causes.add(new Cause(
                rotors.size() > hubs.size() ? "Internal wakes" : "Wakes", hubs.size(), wakes.withoutBlockage()));
        if (wakes.blockage() != null) {
            causes.add(new Cause("Blockage", hubs.size(), wakes));
        }
        if (existing > hubs.size()) {
            causes.add(new Cause("External wakes", existing, wakes));
        }
        if (rotors.size() > existing) {
            causes.add(new Cause(FUTURE_WAKES, rotors.size(), wakes));
        }
        return causes;
    }

    /** The farm's own and those of its existing neighbours, which come first. */
    private int existingRotors() {
        return hubs.size() + site.neighbours().existing().size();
    }

    private FarmEnergy energy(Cause cause) {
        return masts.stream()
                .map(mast -> site.stages()
                        .keep(
                                new EnergyStep(
                                        farm(mast, cause.rotors(), cause.wakes()),
                                        site.project().wake(),
                                        site.project().energy()),
                                Findings.NONE)
                        .weighted(mast.weights()))
                .reduce(FarmEnergy::plus)
                .orElseThrow();
    }

    private List<Results.FlowCase> flowCases() {
        FromMast main = Collections.max(
                masts, Comparator.comparingDouble(mast -> mast.weights().mean()));
        if (masts.size() > 1 && !site.project().flowCases().isEmpty()) {
            findings.assumption("The speeds and directions of the flow cases are those at " + main.name()
                    + ", the mast that counts most.");
        }
        return site.project().flowCases().stream()
                .flatMap(order -> site
                        .project()
                        .wake()
                        .model()
                        .method()
                        .call(unused -> FlowCases.solve(
                                farm(main, existingRotors(), wakes),
                                order.directionsDeg(),
                                order.speedMs(),
                                order.widthDeg()))
                        .stream())
                .toList();
    }

    /** With the first {@code count} rotors. */
    private Farm farm(FromMast mast, int count, Wakes chosen) {
        return new Farm(rotors.subList(0, count), mast.winds().subList(0, count), hubs.size(), chosen);
    }

    private static List<Rotor> rotors(Site site, List<Spot> spots, Ambients ambients, Findings findings) {
        boolean level = !requireNonNullElse(site.project().wake().followsGround(), false);
        List<Turbine> turbines = site.allTurbines();
        Map<CurveKey, PowerCurve> curves = new HashMap<>();
        List<Rotor> rotors = new ArrayList<>();
        for (int i = 0; i < spots.size(); i++) {
            Turbine turbine = turbines.get(i);
            Position position = turbine.hub().position();
            rotors.add(new Rotor(
                    site.frame().onGround(position),
                    level ? site.field().elevationM(position) : 0,
                    turbine.hub().heightM(),
                    turbine.type().rotorDiameterM(),
                    curves.computeIfAbsent(
                            new CurveKey(turbine.type(), spots.get(i).airDensityKgM3()),
                            key -> curve(
                                    key.type(),
                                    key.airDensityKgM3(),
                                    site.project().energy(),
                                    findings)),
                    ambients.at(spots.get(i))));
        }
        return List.copyOf(rotors);
    }

    private static <O extends Record> PowerCurve correct(
            DensityCorrection<O> method,
            TurbineType type,
            double densityKgM3,
            EnergyOptions options,
            Findings findings) {
        return method.correct(type, densityKgM3, options.densityCorrection().optionsOf(method), findings);
    }
}
