package org.windlass.core.terrain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.map.Area;
import org.windlass.api.map.Extent;
import org.windlass.api.read.AreaReader;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FileName;
import org.windlass.api.read.MapReader;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Position;
import org.windlass.core.files.DataFiles;
import org.windlass.core.files.Readers;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.Polygons;
import org.windlass.core.read.ProjectFolder;
import org.windlass.core.read.ProjectMap;
import org.windlass.host.options.CrsName;

/** Opens maps and areas, and finds where they lie on the project's map. */
public record Sheets(DataFiles files, Readers readers, ProjectMap map, Journal journal) {
    private static final int MOST_CORNERS = 1_000_000;

    public static Sheets of(ProjectFolder folder, Journal journal) {
        return new Sheets(folder.files(journal), folder.readers(journal), folder.map(journal), journal);
    }

    /**
     * One map.
     *
     * @param crs null if it is taken to be the project's
     * @param toFile from the project's coordinates to the map's own
     */
    public record Placed(
            DataFile file, MapReader.Sheet sheet, @Nullable String crs, UnaryOperator<Position> toFile) {
        /** Whether it covers a place of the project. */
        public boolean holds(Position position) {
            return new Problems()
                    .attempt(() -> toFile.apply(position))
                    .filter(own -> sheet.extent().contains(own.xM(), own.yM()))
                    .isPresent();
        }
    }

    /** {@code givenCrs}, which the key {@code crsKey} gives, goes before the file's own. */
    public Placed open(DataFile file, MapReader.Layer layer, @Nullable CrsName givenCrs, String crsKey) {
        MapReader.Sheet sheet = readers.sheet(file, layer)
                .orElseThrow(() -> new InputException(
                        file.at(0),
                        "The map holds no " + (layer == MapReader.Layer.OTHER ? "grid" : Words.keyword(layer)) + ".",
                        "Name another file, or give a number."));
        CrsName crs = givenCrs != null
                ? givenCrs
                : sheet.crs().map(stated -> new CrsName(stated, file.at(0))).orElse(null);
        if (crs == null && looksLikeDegrees(sheet)) {
            throw new InputException(
                    file.at(0),
                    "The map states no coordinate system, and its coordinates look like degrees.",
                    "If they are, add " + crsKey + ": EPSG:4326.");
        }
        if (crs == null && map.crs() != null) {
            journal.at(Stage.READ, file.name())
                    .assumption("It states no coordinate system, and is taken to be in the project's.");
        }
        return new Placed(
                file,
                sheet,
                crs == null ? null : crs.definition(),
                crs == null ? UnaryOperator.identity() : map.towards(crs, file.name()));
    }

    /** In the project's coordinates. */
    public List<Area> areas(Polygons polygons) {
        FileName name = polygons.data();
        if (name == null) {
            return onMap(List.of(new Area(List.of(requireNonNull(polygons.polygon())))), polygons.crs(), "A polygon");
        }
        DataFile file = files.open(name);
        AreaReader.Areas read = readers.read(
                AreaReader.class, file, file.name(), file.at(0), (reader, findings) -> reader.read(file, findings));
        long corners = read.areas().stream()
                .flatMap(area -> area.rings().stream())
                .mapToLong(List::size)
                .sum();
        if (corners == 0 || corners > MOST_CORNERS) {
            throw new InputException(
                    file.at(0),
                    "The file has " + corners + " corners of polygons, and the limits are 3 to " + MOST_CORNERS + ".",
                    "Check that it is the right file, or simplify it.");
        }
        return onMap(
                read.areas(),
                polygons.crs() != null || read.crs() == null ? polygons.crs() : new CrsName(read.crs(), file.at(0)),
                file.name());
    }

    private List<Area> onMap(List<Area> areas, @Nullable CrsName crs, String subject) {
        UnaryOperator<Position> move = crs == null ? UnaryOperator.identity() : map.from(crs, subject);
        return areas.stream().map(area -> moved(area, move)).toList();
    }

    static Area moved(Area area, UnaryOperator<Position> move) {
        return new Area(area.rings().stream()
                .map(ring -> ring.stream().map(move).toList())
                .toList());
    }

    private static boolean looksLikeDegrees(MapReader.Sheet sheet) {
        Extent extent = sheet.extent();
        return extent.west() >= -181
                && extent.east() <= 361
                && extent.south() >= -91
                && extent.north() <= 91
                && sheet.lattice().map(cells -> cells.stepX() < 0.3).orElse(extent.width() < 5);
    }
}
