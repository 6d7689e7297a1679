package org.windlass.plugins.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collector;
import org.windlass.api.Words;
import org.windlass.api.results.Results;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.stage.Exporter;

/** A turbine with its results, on the globe. */
record Placemark(String name, String type, LatLon place, List<Figure> figures) {
    private static final int YEARS = 10;

    /** {@code text} is a decimal number. */
    record Figure(String key, String text) {
        Figure(String key, double value, int decimals) {
            this(key, Words.fixed(value, decimals));
        }
    }

    /** None without a crs, since local metres lie nowhere on the globe. */
    static List<Placemark> of(Exporter.Source source) {
        Results results = source.results();
        int horizon = results.exceedance().stream()
                .map(Results.Exceedance::years)
                .toList()
                .indexOf(YEARS);
        return results.turbines().stream()
                .flatMap(turbine -> source
                        .placeOf(new Position(turbine.xM(), turbine.yM()))
                        .map(place -> new Placemark(
                                turbine.name(),
                                turbine.type(),
                                place,
                                List.of(
                                        new Figure("x_m", turbine.xM(), 2),
                                        new Figure("y_m", turbine.yM(), 2),
                                        new Figure("elevation_m", turbine.elevationM(), 1),
                                        new Figure("hub_height_m", turbine.hubHeightM(), 2),
                                        new Figure("rotor_diameter_m", turbine.rotorDiameterM(), 2),
                                        new Figure("mean_speed_ms", turbine.meanSpeedMs(), 3),
                                        new Figure("gross_gwh", turbine.grossGwh(), 6),
                                        new Figure("after_wakes_gwh", turbine.afterWakesGwh(), 6),
                                        new Figure("p50_gwh", turbine.p50Gwh(), 6),
                                        new Figure(
                                                "p90_10_years_gwh",
                                                turbine.p90Gwh().get(horizon),
                                                6),
                                        new Figure("capacity_factor_percent", turbine.capacityFactorPercent(), 2))))
                        .stream())
                .toList();
    }

    /** Longitude first, to a millimetre. */
    String coordinates() {
        return Words.fixed(place.longitudeDeg(), 8) + "," + Words.fixed(place.latitudeDeg(), 8);
    }

    /** No file if there is no placemark. */
    static List<Exporter.Output> file(
            String name,
            List<Placemark> marks,
            Function<Placemark, String> text,
            Collector<CharSequence, ?, String> whole) {
        return marks.isEmpty()
                ? List.of()
                : List.of(new Exporter.Output(
                        List.of(name), UTF_8.encode(marks.stream().map(text).collect(whole))));
    }
}
