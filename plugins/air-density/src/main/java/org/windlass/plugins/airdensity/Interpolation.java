package org.windlass.plugins.airdensity;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Selection;
import org.windlass.api.Words;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.TurbineType;
import org.windlass.api.stage.DensityCorrection;

/** Power and Ct at each speed, linear in density between the two tables around the site's. */
@Extension
public final class Interpolation implements DensityCorrection<Interpolation.Options> {
    public record Options(
            @Option(
                    doc =
                            "The density correction that is applied to the nearest table if the site's air lies outside the range of the maker's tables.",
                    byDefault = "svenningsen")
            Selection<DensityCorrection<?>> beyond) {}

    @Override
    public String id() {
        return "interpolate";
    }

    @Override
    public String description() {
        return "Interpolates between the maker's tables for several densities.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public PowerCurve correct(TurbineType type, double airDensityKgM3, Options options, Findings findings) {
        Comparator<PowerCurve> byDensity = Comparator.comparingDouble(PowerCurve::airDensityKgM3);
        Optional<PowerCurve> below = type.curves().stream()
                .filter(curve -> curve.airDensityKgM3() <= airDensityKgM3)
                .max(byDensity);
        Optional<PowerCurve> above = type.curves().stream()
                .filter(curve -> curve.airDensityKgM3() >= airDensityKgM3)
                .min(byDensity);
        if (below.isEmpty() || above.isEmpty()) {
            findings.warning(type.name() + " has no table for " + (below.isEmpty() ? "thinner" : "denser")
                    + " air than the site's, so its nearest is corrected by "
                    + options.beyond().label()
                    + ". Ask its maker for a table that suits the site.");
            return options.beyond().call(method -> beyond(method, type, airDensityKgM3, options, findings));
        }
        if (below.equals(above)) {
            return below.get();
        }
        findings.info(type.name() + " is interpolated between its tables for "
                + Words.plain(below.get().airDensityKgM3()) + " and "
                + Words.plain(above.get().airDensityKgM3()) + " kg/m³.");
        return between(below.get(), above.get(), airDensityKgM3);
    }

    private static PowerCurve between(PowerCurve below, PowerCurve above, double airDensityKgM3) {
        NavigableSet<Double> speeds = new TreeSet<>();
        Stream.of(below, above).flatMap(curve -> curve.rows().stream()).forEach(row -> speeds.add(row.speedMs()));
        // A table that starts or ends before the other does so in a step.
        for (PowerCurve curve : List.of(below, above)) {
            DoubleStream.of(
                            Math.nextDown(curve.rows().get(0).speedMs()),
                            Math.nextUp(
                                    curve.rows().get(curve.rows().size() - 1).speedMs()))
                    .filter(speedMs -> speedMs > speeds.first() && speedMs < speeds.last())
                    .forEach(speeds::add);
        }
        double share = (airDensityKgM3 - below.airDensityKgM3()) / (above.airDensityKgM3() - below.airDensityKgM3());
        return new PowerCurve(
                speeds.stream()
                        .map(speedMs -> new PowerCurve.Row(
                                speedMs,
                                (1 - share) * below.powerKw(speedMs) + share * above.powerKw(speedMs),
                                (1 - share) * below.ct(speedMs) + share * above.ct(speedMs)))
                        .toList(),
                airDensityKgM3);
    }

    private static <O extends Record> PowerCurve beyond(
            DensityCorrection<O> method, TurbineType type, double airDensityKgM3, Options options, Findings findings) {
        return method.correct(type, airDensityKgM3, options.beyond().optionsOf(method), findings);
    }
}
