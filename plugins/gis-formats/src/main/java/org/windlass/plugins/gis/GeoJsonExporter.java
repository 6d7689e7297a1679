package org.windlass.plugins.gis;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.NoOptions;
import org.windlass.api.stage.Exporter;

@Extension
public final class GeoJsonExporter implements Exporter<NoOptions> {
    @Override
    public String id() {
        return "geojson";
    }

    @Override
    public String description() {
        return "The layout with each turbine's results, as GeoJSON (RFC 7946). It needs a crs.";
    }

    @Override
    public Class<NoOptions> optionsType() {
        return NoOptions.class;
    }

    @Override
    public List<Output> export(Source source, NoOptions options) {
        return Placemark.file(
                "layout.geojson",
                Placemark.of(source),
                GeoJsonExporter::feature,
                joining(",\n", "{\"type\": \"FeatureCollection\", \"features\": [\n", "\n]}\n"));
    }

    private static String feature(Placemark mark) {
        return "{\"type\": \"Feature\", \"geometry\": {\"type\": \"Point\", \"coordinates\": [" + mark.coordinates()
                + "]}, \"properties\": {\"name\": " + quoted(mark.name())
                + ", \"turbine_type\": " + quoted(mark.type())
                + mark.figures().stream()
                        .map(figure -> ", \"" + figure.key() + "\": " + figure.text())
                        .collect(joining())
                + "}}";
    }

    private static String quoted(String text) {
        return text.codePoints()
                .mapToObj(c -> c < ' ' || c == '"' || c == '\\'
                        ? "\\u" + HexFormat.of().toHexDigits((char) c)
                        : Character.toString(c))
                .collect(joining("", "\"", "\""));
    }
}
