package org.windlass.plugins.raster;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.map.Lattice;
import org.windlass.api.read.DataFile;
import org.windlass.plugins.raster.grid.BandScaling;
import org.windlass.plugins.raster.grid.Grid;
import org.windlass.plugins.raster.grid.Sidecars;
import org.windlass.plugins.raster.grid.StatedSystem;
import org.windlass.plugins.raster.text.TextCells;
import org.windlass.plugins.raster.text.TextScanner;

/** ESRI's ASCII grid: a header of keys and numbers, then the rows from the north. */
@Extension
public final class EsriAsciiReader extends GridReader {
    private static final String KEYS = "ncols|nrows|[xy]ll(corner|center|centre)|cellsize|dx|dy|nodata(_value)?";
    private static final Pattern START = Pattern.compile("(?i)\\s*+(" + KEYS + ")\\s++[-+.\\d]");
    private static final Pattern COUNTS = Pattern.compile("(?i)\\bn(cols|rows)\\s++\\d");
    private static final Pattern OTHER_KEY = Pattern.compile("(?i)(?!null|infinity)[a-z_]{4,}");
    private static final double USUAL_NO_DATA = -9999;

    @Override
    public String id() {
        return "esri-ascii";
    }

    @Override
    public String description() {
        return "ESRI ASCII grids (.asc), with the coordinate system from the .prj beside them.";
    }

    @Override
    String extension() {
        return ".asc";
    }

    @Override
    Match judge(DataFile file) {
        return START.matcher(file.head()).lookingAt()
                        && COUNTS.matcher(file.head()).find()
                ? Match.CERTAIN
                : Match.NONE;
    }

    @Override
    Grid read(DataFile file, Sidecars sidecars, Findings findings) {
        TextScanner words = new TextScanner(file);
        Map<String, Double> header = new HashMap<>();
        while (words.nextOfHeader().toLowerCase(Locale.ROOT).matches(KEYS)) {
            String key = words.word()
                    .toLowerCase(Locale.ROOT)
                    .replace("centre", "center")
                    .replace("_value", "");
            double value = key.equals("ncols") || key.equals("nrows") ? words.nextCount() : words.nextNumberOfHeader();
            if (header.put(key, value) != null) {
                throw new InputException(words.at(), "The header gives " + key + " twice.", "Remove one of them.");
            }
        }
        if (OTHER_KEY.matcher(words.word()).matches()) {
            throw new InputException(
                    words.at(),
                    Words.quote(words.word()) + " is not a key of an ESRI ASCII grid.",
                    "Correct or remove it. The usual keys are ncols, nrows, xllcorner, yllcorner, cellsize and NODATA_value.");
        }
        Location at = file.at(1);
        double stepX = oneOf(header, at, "cellsize", "dx");
        double stepY = oneOf(header, at, "cellsize", "dy");
        Lattice lattice = Grid.lattice(
                at,
                oneOf(header, at, "xllcorner", "xllcenter") + (header.containsKey("xllcorner") ? stepX / 2 : 0),
                oneOf(header, at, "yllcorner", "yllcenter") + (header.containsKey("yllcorner") ? stepY / 2 : 0),
                stepX,
                stepY,
                (int) oneOf(header, at, "ncols"),
                (int) oneOf(header, at, "nrows"));
        return new Grid(
                lattice,
                new TextCells(file, words, lattice, true, findings),
                BandScaling.withNoData(header.getOrDefault("nodata", USUAL_NO_DATA)),
                StatedSystem.NONE);
    }

    private static double oneOf(Map<String, Double> header, Location at, String... keys) {
        List<Double> given = Arrays.stream(keys)
                .flatMap(key -> Stream.ofNullable(header.get(key)))
                .toList();
        if (given.size() != 1) {
            throw given.isEmpty()
                    ? new InputException(
                            at,
                            "The header lacks " + String.join(" or ", keys) + ".",
                            "Add it, or export the file again.")
                    : new InputException(
                            at, "The header gives both " + String.join(" and ", keys) + ".", "Remove one of them.");
        }
        return given.get(0);
    }
}
