package org.windlass.core.pipeline;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.site.Position;
import org.windlass.api.wake.WakeTurbulenceModel;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Sectors;
import org.windlass.core.conditions.IecClass;
import org.windlass.core.farm.Rotor;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.Resource;
import org.windlass.core.resource.SpeedBins;
import org.windlass.host.options.Choice;

/** Each turbine's effective turbulence, with the wakes of the farm and of all its neighbours. */
final class EffectiveTurbulence {
    private static final List<Double> SPEEDS_MS = IecClass.SPEEDS_MS;
    private static final double MOST_DIAMETERS = 30;
    private static final SpeedBins BINS = SpeedBins.atMultiples(1, 1, 60);

    private final List<Rotor> rotors;
    private final Ambients ambients;
    private final Map<Resource, List<double[]>> shares = new HashMap<>();

    EffectiveTurbulence(List<Rotor> rotors, Ambients ambients) {
        this.rotors = rotors;
        this.ambients = ambients;
    }

    /** For the hubs of the first rotors, the standard deviation at each of {@link IecClass#SPEEDS_MS}. It is reported as a table. */
    List<Column> sdsMs(Choice<WakeTurbulenceModel<?>> model, List<Spot> hubs, Findings findings) {
        List<Column> all = IntStream.range(0, hubs.size())
                .mapToObj(i -> {
                    List<WakeTurbulenceModel.Inflow> inflows = inflows(hubs.get(i));
                    Column sdMs = model.call(method -> effective(method, model, neighbours(rotors.get(i)), inflows));
                    model.installed()
                            .require(
                                    sdMs.size() == inflows.size() && sdMs.count() == inflows.size(),
                                    "a number for each inflow");
                    return sdMs;
                })
                .toList();
        findings.table(new Table(
                        "Effective turbulence intensity",
                        "Turbine",
                        SPEEDS_MS.stream()
                                .map(speedMs -> new Table.Heading(Words.plain(speedMs) + " m/s", "%", 1))
                                .toList(),
                        IntStream.range(0, hubs.size())
                                .mapToObj(i -> new Table.Row(
                                        hubs.get(i).name(),
                                        Column.generate(
                                                SPEEDS_MS.size(),
                                                s -> 100 * all.get(i).get(s) / SPEEDS_MS.get(s))))
                                .toList())
                .asDetail());
        return all;
    }

    private List<WakeTurbulenceModel.Neighbour> neighbours(Rotor rotor) {
        Position here = rotor.position();
        return rotors.stream()
                .filter(other -> !other.position().equals(here)
                        && other.position().distanceM(here) < MOST_DIAMETERS * other.diameterM())
                .map(other -> new WakeTurbulenceModel.Neighbour(
                        Directions.ofVector(
                                other.position().xM() - here.xM(),
                                other.position().yM() - here.yM()),
                        other.position().distanceM(here) / other.diameterM(),
                        other.curve()))
                .toList();
    }

    /** The rose is that of the mast which counts most. */
    private List<WakeTurbulenceModel.Inflow> inflows(Spot hub) {
        FreeWind wind = Collections.max(hub.shares(), Comparator.comparingDouble(Spot.Share::weight))
                .wind();
        HubTurbulence turbulence = ambients.turbulence(hub);
        return SPEEDS_MS.stream()
                .map(speedMs -> {
                    Column bySector = Column.generate(
                            Sectors.TWELVE.count(), sector -> turbulence.representativeSdMs(speedMs, sector));
                    return new WakeTurbulenceModel.Inflow(
                            speedMs,
                            rose(wind, speedMs),
                            Column.generate(360, degree -> bySector.get(Sectors.TWELVE.indexOf(degree + 0.5))));
                })
                .toList();
    }

    /** Of the winds that have this speed at the hub; of all winds, if none has. */
    private Column rose(FreeWind wind, double speedMs) {
        List<double[]> atMast = shares.computeIfAbsent(
                wind.resource(),
                resource -> IntStream.range(0, 360)
                        .mapToObj(resource.shares(BINS, 1))
                        .toList());
        double[] atSpeed = new double[360];
        double[] atAll = new double[360];
        for (int degree = 0; degree < 360; degree++) {
            double ratio = wind.transfer().speedRatioAt(degree + 0.5);
            double place = Math.max(0, Math.min(speedMs / ratio - 1, BINS.count() - 2));
            double[] bins = atMast.get(degree);
            int turned =
                    (int) Directions.normalise(degree + 0.5 + wind.transfer().turningDegAt(degree + 0.5));
            atSpeed[turned] +=
                    (bins[(int) place] + (place - (int) place) * (bins[(int) place + 1] - bins[(int) place])) / ratio;
            for (double share : bins) {
                atAll[turned] += share;
            }
        }
        Column rose = Column.of(Arrays.stream(atSpeed).sum() > 0 ? atSpeed : atAll);
        double sum = rose.summary().getSum();
        return rose.map(share -> sum > 0 ? share / sum : 1.0 / 360);
    }

    private static <O extends Record> Column effective(
            WakeTurbulenceModel<O> method,
            Choice<?> choice,
            List<WakeTurbulenceModel.Neighbour> neighbours,
            List<WakeTurbulenceModel.Inflow> inflows) {
        return method.effectiveSdMs(neighbours, inflows, choice.optionsOf(method));
    }
}
