package org.windlass.plugins.raster;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.map.Lattice;
import org.windlass.api.read.DataFile;
import org.windlass.api.site.Position;
import org.windlass.api.stage.CoordinateSystems;
import org.windlass.plugins.raster.grid.BandScaling;
import org.windlass.plugins.raster.grid.Grid;
import org.windlass.plugins.raster.grid.PlainCells;
import org.windlass.plugins.raster.grid.Sidecars;

/** A tile of one degree, in big-endian 16-bit metres from the north. It has no header, so its name must place it. */
@Extension
public final class SrtmReader extends GridReader {
    private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d\\d)_?([EW])(\\d{3})(?!\\d)");
    private static final Pattern ENDING = Pattern.compile("(?i)\\.hgt(\\.gz|\\.zip)?$");
    private static final int VOID = -32768;

    /** Columns and rows by the size of the file. Far from the equator, some 1″ tiles have half the columns. */
    private static final Map<Integer, List<Integer>> SHAPES = Map.of(
            2 * 1201 * 1201,
            List.of(1201, 1201),
            2 * 3601 * 3601,
            List.of(3601, 3601),
            2 * 1801 * 3601,
            List.of(1801, 3601));

    @Override
    public String id() {
        return "srtm-hgt";
    }

    @Override
    public String description() {
        return "SRTM and NASADEM tiles (.hgt) of 1 or 3 seconds of arc, placed by their names.";
    }

    @Override
    String extension() {
        return ".hgt";
    }

    @Override
    Match judge(DataFile file) {
        boolean sized = SHAPES.containsKey(file.bytes().limit());
        boolean named = ENDING.matcher(file.name()).find();
        return sized && named
                ? Match.CERTAIN
                : named || (sized && !corners(file).isEmpty()) ? Match.POSSIBLE : Match.NONE;
    }

    @Override
    Grid read(DataFile file, Sidecars sidecars, Findings findings) {
        ByteBuffer bytes = file.bytes().slice();
        List<Integer> shape = SHAPES.get(bytes.limit());
        if (shape == null) {
            throw Grid.damaged(
                    file.at(0), "it has " + bytes.limit() + " bytes, but an SRTM tile has 2884802 or 25934402");
        }
        List<Position> corners = corners(file);
        if (corners.size() != 1) {
            throw new InputException(
                    file.at(0),
                    "The name of this SRTM tile does not give one place on the globe, and the file holds none.",
                    "Name it after its south-western corner, as in N56E008.hgt.");
        }
        int columns = shape.get(0);
        int rows = shape.get(1);
        Lattice lattice = new Lattice(
                corners.get(0).xM(), corners.get(0).yM(), 1.0 / (columns - 1), 1.0 / (rows - 1), columns, rows);
        return new Grid(
                lattice,
                new PlainCells(lattice, true, cell -> bytes.getShort(2 * cell)),
                BandScaling.withNoData(VOID),
                () -> Optional.of(CoordinateSystems.GLOBE));
    }

    /** The longitudes and latitudes in the file's own name, or else in that of its archive. */
    private static List<Position> corners(DataFile file) {
        String name = file.name();
        List<Position> own = cornersIn(name.replaceFirst("(?s).*[/\\\\#]", ""));
        return own.isEmpty()
                ? cornersIn(name.replaceFirst("(?is)(\\.zip)#.*", "$1").replaceFirst("(?s).*[/\\\\]", ""))
                : own;
    }

    private static List<Position> cornersIn(String name) {
        return CORNER.matcher(name.toUpperCase(Locale.ROOT))
                .results()
                .map(corner -> new Position(
                        Integer.parseInt(corner.group(4)) * (corner.group(3).equals("W") ? -1 : 1),
                        Integer.parseInt(corner.group(2)) * (corner.group(1).equals("S") ? -1 : 1)))
                .filter(corner -> corner.xM() >= -180 && corner.xM() < 180 && corner.yM() >= -90 && corner.yM() < 90)
                .distinct()
                .toList();
    }
}
