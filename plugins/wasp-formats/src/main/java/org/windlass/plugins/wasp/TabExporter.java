package org.windlass.plugins.wasp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.site.LatLon;
import org.windlass.api.stage.Exporter;
import org.windlass.api.wind.Histogram;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindClimate;

/** Writes wind climates in the form that {@link TabReader} describes, with Windows line ends. */
@Extension
public final class TabExporter implements Exporter<TabExporter.Options> {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]++");

    public record Options(
            @Option(
                    doc = "The number of direction sectors in each table. The first is centred on north.",
                    byDefault = "12",
                    min = 1,
                    max = 36)
            int sectors) {}

    @Override
    public String id() {
        return "tab";
    }

    @Override
    public String description() {
        return "The wind at each mast's heights and at each probe, as WAsP frequency tables (.tab).";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Output> export(Source source, Options options) {
        Sectors sectors = new Sectors(options.sectors());
        return Stream.concat(
                        source.measured(sectors).stream()
                                .map(mast -> output(
                                        "masts",
                                        mast.name() + "_"
                                                + Words.plain(mast.climate().heightM()) + "m",
                                        "Measured wind at ",
                                        mast)),
                        source.probes(sectors).stream()
                                .map(probe -> output("probes", probe.name(), "Long-term wind at ", probe)))
                .toList();
    }

    private static Output output(String folder, String name, String kind, NamedClimate named) {
        WindClimate climate = named.climate();
        LatLon place = requireNonNullElse(named.place(), new LatLon(0, 0));
        List<String> lines = new ArrayList<>();
        lines.add(kind + BREAKS.matcher(named.name()).replaceAll(" "));
        lines.add(Words.fixed(place.latitudeDeg(), 6) + " " + Words.fixed(place.longitudeDeg(), 6) + " "
                + Words.plain(climate.heightM()));
        lines.add(climate.sectors().size() + " 1.0 " + Words.plain(climate.firstCentreDeg()));
        lines.add(row("", climate, sector -> 100 * sector.frequency()));
        Column edgesMs = ((Histogram) climate.sectors().get(0).speed()).edgesMs();
        for (int edge = edgesMs.get(0) > 0 ? 0 : 1; edge < edgesMs.size(); edge++) {
            double lowerMs = edge == 0 ? 0 : edgesMs.get(edge - 1);
            double upperMs = edgesMs.get(edge);
            lines.add(row(
                    Words.plain(upperMs),
                    climate,
                    sector -> sector.frequency() == 0
                            ? 0
                            : 1000
                                    * (sector.speed().below(upperMs)
                                            - sector.speed().below(lowerMs))));
        }
        return new Output(
                List.of("climates", folder, name + ".tab"),
                ByteBuffer.wrap((String.join("\r\n", lines) + "\r\n").getBytes(UTF_8)));
    }

    /** With four decimals, rounding moves the mean of 100 bins by under 0.001 m/s. */
    private static String row(String label, WindClimate climate, ToDoubleFunction<WindClimate.Sector> value) {
        return climate.sectors().stream()
                .map(sector -> String.format(Locale.ROOT, " %9s", Words.fixed(value.applyAsDouble(sector), 4)))
                .collect(joining("", String.format(Locale.ROOT, "%5s", label), ""));
    }
}
