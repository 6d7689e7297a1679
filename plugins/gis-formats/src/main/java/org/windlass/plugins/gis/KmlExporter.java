package org.windlass.plugins.gis;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.NoOptions;
import org.windlass.api.stage.Exporter;

@Extension
public final class KmlExporter implements Exporter<NoOptions> {
    @Override
    public String id() {
        return "kml";
    }

    @Override
    public String description() {
        return "The layout with each turbine's results, as KML 2.2. It needs a crs.";
    }

    @Override
    public Class<NoOptions> optionsType() {
        return NoOptions.class;
    }

    @Override
    public List<Output> export(Source source, NoOptions options) {
        String head =
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document><name>"
                        + escaped(source.results().name()) + "</name>\n";
        return Placemark.file(
                "layout.kml",
                Placemark.of(source),
                KmlExporter::placemark,
                joining("\n", head, "\n</Document></kml>\n"));
    }

    /** It has no description, which viewers take for HTML. */
    private static String placemark(Placemark mark) {
        return "<Placemark><name>" + escaped(mark.name()) + "</name><ExtendedData>"
                + data("turbine_type", escaped(mark.type()))
                + mark.figures().stream()
                        .map(figure -> data(figure.key(), figure.text()))
                        .collect(joining())
                + "</ExtendedData><Point><coordinates>" + mark.coordinates() + "</coordinates></Point></Placemark>";
    }

    private static String data(String key, String value) {
        return "<Data name=\"" + key + "\"><value>" + value + "</value></Data>";
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\p{Cntrl}\\x{fffe}\\x{ffff}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
