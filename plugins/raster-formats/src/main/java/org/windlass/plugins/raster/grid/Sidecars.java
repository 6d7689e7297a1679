package org.windlass.plugins.raster.grid;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.windlass.api.Location;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Element;
import org.windlass.api.read.Numbers;

/** The files that a GIS keeps beside a grid. As in GDAL, an .aux.xml overrides the grid's own header, and the others fill its gaps. */
public final class Sidecars {
    private final DataFile file;
    private final Optional<Element> aux;
    private final StatedSystem prj;

    public Sidecars(DataFile file) {
        this.file = file;
        aux = appended(".aux.xml").map(DataFile::xml);
        prj = replaced(".prj")
                .or(() -> appended(".prj"))
                .filter(found -> !found.isText() || !found.head().isBlank())
                .<StatedSystem>map(found -> new SystemText(found.head().strip(), found.at(0)))
                .orElse(StatedSystem.NONE);
    }

    /** The system in the .aux.xml, where GDAL or ArcGIS puts it. */
    StatedSystem override() {
        return aux.flatMap(root ->
                        root.child("SRS").or(() -> root.all("WKT").stream().findFirst()))
                .filter(system -> !system.text().isEmpty())
                .<StatedSystem>map(system -> new SystemText(system.text(), system.location()))
                .orElse(StatedSystem.NONE);
    }

    StatedSystem prj() {
        return prj;
    }

    public BandScaling meaning() {
        return aux.flatMap(root -> root.children().stream()
                        .filter(band -> band.name().equals("PAMRasterBand")
                                && band.attribute("band").orElse("1").equals("1"))
                        .findFirst())
                .map(band -> BandScaling.parse(
                        band.location(),
                        band.child("NoDataValue").map(Element::text),
                        band.child("Scale").map(Element::text),
                        band.child("Offset").map(Element::text),
                        band.child("UnitType").map(Element::text)))
                .orElse(BandScaling.PLAIN);
    }

    public Optional<GeoTransform> overridingPlacement() {
        return aux.flatMap(root -> root.child("GeoTransform")).map(transform -> {
            double[] n = six(transform.text(), ",", transform.location());
            return new GeoTransform(n[0], n[1], n[2], n[3], n[4], n[5]);
        });
    }

    /** A world file places the centre of the first cell. */
    public Optional<GeoTransform> worldFile() {
        return Stream.of(".tfw", ".tifw", ".tiffw", ".wld")
                .flatMap(ending -> replaced(ending).stream())
                .findFirst()
                .map(world -> {
                    double[] n = six(world.head().strip(), "\\s+", world.at(0));
                    return new GeoTransform(n[4], n[0], n[2], n[5], n[1], n[3]).fromCentre();
                });
    }

    public Optional<DataFile> mask() {
        return appended(".msk");
    }

    private static double[] six(String text, String separator, Location at) {
        String[] words = text.split(separator, -1);
        if (words.length != 6) {
            throw Grid.damaged(at, "it does not place the grid by six numbers");
        }
        return Arrays.stream(words).mapToDouble(word -> Numbers.parse(word, at)).toArray();
    }

    private Optional<DataFile> appended(String ending) {
        return names().flatMap(name -> file.sibling(name + ending).stream()).findFirst();
    }

    private Optional<DataFile> replaced(String ending) {
        return names().filter(name -> !name.endsWith(".gz"))
                .flatMap(name -> file.sibling(name.replaceFirst("\\.[^.]*$", "") + ending).stream())
                .findFirst();
    }

    /** A # either parts an archive from its member or belongs to the name. */
    private Stream<String> names() {
        String name = file.name().replaceFirst("(?s).*[/\\\\]", "");
        return Stream.of(name, name.substring(name.indexOf('#') + 1))
                .flatMap(each -> Stream.of(each, each.replaceFirst("(?i)\\.gz$", "")))
                .distinct();
    }
}
