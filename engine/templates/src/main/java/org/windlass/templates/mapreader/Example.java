package org.windlass.templates.mapreader;

import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.MapReader;
import org.windlass.api.read.Node;

/**
 * Reads a small grid of square cells.
 *
 * <pre>
 * terrain: {elevation: grid.txt}
 * </pre>
 *
 * <p>The file is YAML. Its rows run from north to south, as on a map, and west_m and south_m are its outer edges.
 *
 * <pre>
 * # example grid
 * west_m: -1500
 * south_m: -1500
 * cell_m: 1000
 * rows:
 *   - [30, 40, 50]
 *   - [20, 30, 40]
 *   - [10, 20, 30]
 * </pre>
 */
@Extension
public final class Example implements MapReader {
    private static final String MARK = "# example grid";

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "A small grid in YAML.";
    }

    @Override
    public Match recognise(DataFile file) {
        return file.head().startsWith(MARK) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Optional<Sheet> open(DataFile file, Layer layer, Findings findings) {
        Node map = file.document();
        List<Node> rows = map.require("rows").items();
        int columns = rows.isEmpty() ? 0 : rows.get(0).items().size();
        if (columns == 0 || rows.stream().anyMatch(row -> row.items().size() != columns)) {
            throw new InputException(
                    map.require("rows").location(),
                    "The rows are empty, or differ in length.",
                    "Give every cell a value.");
        }
        double cellM = number(map, "cell_m", 0.1, 1e5);
        // A lattice is placed by the centre of its south-western cell, and its rows run north.
        Lattice lattice = new Lattice(
                number(map, "west_m", -1e8, 1e8) + cellM / 2,
                number(map, "south_m", -1e8, 1e8) + cellM / 2,
                cellM,
                cellM,
                columns,
                rows.size());
        return Optional.of(new Grid(Raster.generate(
                lattice,
                (column, row) ->
                        rows.get(rows.size() - 1 - row).items().get(column).number())));
    }

    private record Grid(Raster cells) implements Sheet {
        @Override
        public Optional<String> crs() {
            return Optional.empty();
        }

        @Override
        public Extent extent() {
            return cells.lattice().extent();
        }

        @Override
        public Optional<Lattice> lattice() {
            return Optional.of(cells.lattice());
        }

        /** The whole grid covers any window. A reader of large files would read the window alone. */
        @Override
        public Raster read(Extent window, double step) {
            return cells;
        }
    }

    private static double number(Node block, String key, double least, double most) {
        Node value = block.require(key);
        if (value.number() < least || value.number() > most) {
            throw new InputException(
                    value.location(),
                    key + " is out of range.",
                    "Write a number from " + Words.plain(least) + " to " + Words.plain(most) + ".");
        }
        return value.number();
    }
}
