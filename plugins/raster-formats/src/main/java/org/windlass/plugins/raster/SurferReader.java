package org.windlass.plugins.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.map.Lattice;
import org.windlass.api.read.DataFile;
import org.windlass.plugins.raster.grid.BandScaling;
import org.windlass.plugins.raster.grid.Grid;
import org.windlass.plugins.raster.grid.PlainCells;
import org.windlass.plugins.raster.grid.Sidecars;
import org.windlass.plugins.raster.grid.Signature;
import org.windlass.plugins.raster.grid.StatedSystem;
import org.windlass.plugins.raster.text.TextCells;
import org.windlass.plugins.raster.text.TextScanner;

/** Surfer's grids: text (DSAA), and binary of version 6 (DSBB) and 7 (DSRB). All place nodes, and start in the south. */
@Extension
public final class SurferReader extends GridReader {
    private static final Pattern TEXT = Pattern.compile("\\s*+DSAA\\s");
    private static final int HEADER_6_BYTES = 56;
    private static final int GRID_SECTION_BYTES = 72;
    private static final int GRID_TAG = 0x44495247;
    private static final int DATA_TAG = 0x41544144;

    @Override
    public String id() {
        return "surfer";
    }

    @Override
    public String description() {
        return "Surfer grids (.grd) as text, or in the binary forms of Surfer 6 and 7.";
    }

    @Override
    String extension() {
        return ".grd";
    }

    @Override
    Match judge(DataFile file) {
        return Signature.starts(file, "DSBB")
                        || Signature.starts(file, "DSRB")
                        || TEXT.matcher(file.head()).lookingAt()
                ? Match.CERTAIN
                : Match.NONE;
    }

    @Override
    Grid read(DataFile file, Sidecars sidecars, Findings findings) {
        ByteBuffer bytes = file.bytes().slice().order(ByteOrder.LITTLE_ENDIAN);
        return Signature.starts(file, "DSBB")
                ? version6(bytes, file.at(0))
                : Signature.starts(file, "DSRB") ? version7(bytes, file.at(0)) : text(file, findings);
    }

    private static Grid text(DataFile file, Findings findings) {
        TextScanner words = new TextScanner(file);
        if (!words.nextOfHeader().equals("DSAA")) {
            throw Grid.damaged(words.at(), "it does not start with DSAA");
        }
        int columns = words.nextCount();
        int rows = words.nextCount();
        double[] ranges = new double[6];
        Arrays.setAll(ranges, i -> words.nextNumberOfHeader());
        Lattice lattice = between(file.at(2), columns, rows, ranges);
        words.nextOfHeader();
        return new Grid(
                lattice, new TextCells(file, words, lattice, false, findings), BandScaling.PLAIN, StatedSystem.NONE);
    }

    private static Grid version6(ByteBuffer bytes, Location at) {
        if (bytes.limit() < HEADER_6_BYTES) {
            throw Grid.damaged(at, "it ends in its header");
        }
        double[] ranges = new double[4];
        Arrays.setAll(ranges, i -> bytes.getDouble(8 + 8 * i));
        Lattice lattice = between(at, bytes.getShort(4), bytes.getShort(6), ranges);
        requireValues(lattice, bytes.limit() - HEADER_6_BYTES, Float.BYTES, at);
        return new Grid(
                lattice,
                cells(lattice, cell -> bytes.getFloat(HEADER_6_BYTES + Float.BYTES * cell)),
                BandScaling.PLAIN,
                StatedSystem.NONE);
    }

    private static Grid version7(ByteBuffer bytes, Location at) {
        ByteBuffer header = section(bytes, GRID_TAG, at);
        if (header.limit() < GRID_SECTION_BYTES) {
            throw Grid.damaged(at, "it ends in its header");
        }
        Lattice lattice = Grid.lattice(
                at,
                header.getDouble(8),
                header.getDouble(16),
                header.getDouble(24),
                header.getDouble(32),
                header.getInt(4),
                header.getInt(0));
        if (header.getDouble(56) != 0) {
            throw new InputException(at, "The grid is rotated.", "Export it with its rows from west to east.");
        }
        ByteBuffer data = section(bytes, DATA_TAG, at);
        requireValues(lattice, data.limit(), Double.BYTES, at);
        return new Grid(
                lattice,
                cells(lattice, cell -> data.getDouble(Double.BYTES * cell)),
                BandScaling.withNoData(header.getDouble(64)),
                StatedSystem.NONE);
    }

    /** Moves past the next section of a kind, and gives its content. */
    private static ByteBuffer section(ByteBuffer bytes, int wanted, Location at) {
        while (bytes.remaining() >= 8) {
            int tag = bytes.getInt();
            int size = bytes.getInt();
            if (size < 0 || size > bytes.remaining()) {
                break;
            }
            int start = bytes.position();
            bytes.position(start + size);
            if (tag == wanted) {
                return bytes.slice(start, size).order(ByteOrder.LITTLE_ENDIAN);
            }
        }
        throw Grid.damaged(at, "its header or its values are not whole");
    }

    /** {@code ranges} start with the westernmost, easternmost, southernmost and northernmost node. */
    private static Lattice between(Location at, int columns, int rows, double[] ranges) {
        return Grid.lattice(
                at,
                ranges[0],
                ranges[2],
                (ranges[1] - ranges[0]) / (columns - 1),
                (ranges[3] - ranges[2]) / (rows - 1),
                columns,
                rows);
    }

    private static void requireValues(Lattice lattice, int bytes, int bytesEach, Location at) {
        if (bytes / bytesEach != lattice.cells()) {
            throw Grid.damaged(
                    at,
                    "its header gives " + lattice.columns() + " by " + lattice.rows() + " values, but it holds "
                            + bytes / bytesEach);
        }
    }

    private static Grid.Cells cells(Lattice lattice, IntToDoubleFunction stored) {
        return new PlainCells(lattice, false, stored);
    }
}
