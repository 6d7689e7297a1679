package org.windlass.plugins.gis;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FormatReader;

/** Finds the files that make up a shapefile. */
final class Shapefile {
    private static final Pattern PRJ = Pattern.compile("\\s*+(PROJCS|GEOGCS)\\s*+\\[");
    private static final Pattern ENDING = Pattern.compile("(\\.shp)?(\\.gz)?$", Pattern.CASE_INSENSITIVE);

    private Shapefile() {}

    static FormatReader.Match match(DataFile file, Wanted wanted) {
        boolean claimed = Zipped.holds(file, Shapes::isMain)
                && wanted.claims(holds(file, Wanted.POINTS), holds(file, Wanted.OUTLINES));
        return claimed || isCompanion(file) ? FormatReader.Match.CERTAIN : FormatReader.Match.NONE;
    }

    private static boolean holds(DataFile file, Wanted wanted) {
        return Zipped.holds(file, member -> Shapes.isMain(member) && isOf(member, wanted));
    }

    private static boolean isOf(DataFile shp, Wanted wanted) {
        return wanted == Wanted.POINTS ? Shapes.holdsPoints(shp) : Shapes.holdsOutlines(shp);
    }

    private static boolean isCompanion(DataFile file) {
        return Shapes.isIndex(file)
                || Dbase.isOne(file)
                || PRJ.matcher(file.head()).lookingAt();
    }

    /** The main file, which may be in an archive. */
    static DataFile choose(DataFile file, Wanted wanted, Findings findings) {
        if (isCompanion(file)) {
            throw new InputException(
                    file.at(0),
                    "This is a part of a shapefile, but not the one that holds the positions.",
                    "Give the file that ends in .shp. Its .dbf, .shx and .prj are found beside it.");
        }
        List<DataFile> all = Zipped.find(file, Shapes::isMain);
        List<DataFile> fit = all.stream().filter(shp -> isOf(shp, wanted)).toList();
        DataFile shp =
                Zipped.only(file, fit.isEmpty() && !all.isEmpty() ? all.subList(0, 1) : fit, "shapefile", wanted);
        if (all.size() > 1) {
            findings.info(
                    "Of the archive's shapefiles only " + shp.name() + " holds " + wanted.shapes + ", so it is read.");
        }
        return shp;
    }

    /** Null, with a warning, without a .prj. */
    static @Nullable String crs(DataFile shp, boolean couldBeDegrees, Wanted wanted, Findings findings) {
        String crs = companion(shp, ".prj").map(prj -> prj.head().strip()).orElse("");
        if (crs.isEmpty()) {
            findings.warning("There is no .prj file to state the coordinate system of " + shp.name() + ". "
                    + (couldBeDegrees
                            ? "Its numbers look like degrees; if they are, set " + wanted.inDegrees + "."
                            : "If it is not the project's, name it with " + wanted.crsKey + "."));
        }
        return crs.isEmpty() ? null : crs;
    }

    static void reportDeleted(int records, Findings findings) {
        if (records > 0) {
            findings.info("Passed over: " + Words.count(records, "record") + " that the .dbf marks as deleted.");
        }
    }

    static Optional<Dbase> table(DataFile shp, int shapes, Findings findings) {
        Optional<Dbase> table = companion(shp, ".dbf").map(dbf -> new Dbase(dbf, companion(shp, ".cpg"), findings));
        if (table.isPresent() && table.get().rows() != shapes) {
            throw new InputException(
                    shp.at(0),
                    "The shapefile has " + Words.count(shapes, "shape") + ", but its .dbf has "
                            + Words.count(table.get().rows(), "row") + ".",
                    "Use files from one export.");
        }
        return table;
    }

    /** In an archive the file's own name follows a #, which a name may also hold by itself. */
    static Optional<DataFile> companion(DataFile shp, String ending) {
        String path = shp.name().replace('\\', '/');
        String stem = ENDING.matcher(path.substring(path.lastIndexOf('/') + 1)).replaceFirst("");
        return IntStream.rangeClosed(0, stem.length())
                .filter(i -> i == 0 || stem.charAt(i - 1) == '#')
                .limit(4)
                .boxed()
                .flatMap(i -> shp.sibling(stem.substring(i) + ending).stream())
                .findFirst();
    }
}
