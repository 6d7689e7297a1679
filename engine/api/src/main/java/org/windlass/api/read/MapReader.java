package org.windlass.api.read;

import java.util.Optional;
import org.windlass.api.Findings;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;

/** Reads a map that has a number for each place: elevation, roughness, land cover or anything else. */
public interface MapReader extends FormatReader {
    /** What is wanted of a file. One with a single grid gives that for any layer. */
    enum Layer {
        /** Metres above sea level. */
        ELEVATION,
        /** The roughness length in metres with 0 for water, or the codes of a land cover. */
        ROUGHNESS,
        /** Anything else, such as a speed-up. */
        OTHER
    }

    /** One layer of one file, in the file's own coordinates: east before north, so longitude before latitude. */
    interface Sheet {
        /** An EPSG code, a PROJ string or WKT; empty if the file does not give it. */
        Optional<String> crs();

        /** What the file covers, to the outer edges of its cells. */
        Extent extent();

        /** The file's cells; empty for a map of lines. */
        Optional<Lattice> lattice();

        /**
         * Reads the part that covers a window, with two cells more on each side where the map has them. It may give more. The window
         * meets the extent. Cells that the file marks as having no data are NaN.
         *
         * @param step the size of cell that is fine enough. A grid may be thinned to every n-th cell while it stays
         *     that fine, but its values are never blended. Lines are gridded at this step.
         */
        Raster read(Extent window, double step);
    }

    /** Empty if the file has no such layer. */
    Optional<Sheet> open(DataFile file, Layer layer, Findings findings);
}
