package org.windlass.core.files;

import java.util.Optional;
import org.windlass.api.Location;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.read.MapReader;
import org.windlass.host.plugin.Installed;

/** A map whose failures are laid at the door of the plugin that reads it, however late they come. */
record GuardedSheet(MapReader.Sheet sheet, Installed<MapReader> reader, Location file) implements MapReader.Sheet {
    @Override
    public Optional<String> crs() {
        return reader.call(file, unused -> sheet.crs());
    }

    @Override
    public Extent extent() {
        Extent extent = reader.call(file, unused -> sheet.extent());
        reader.require(
                !Double.isNaN(extent.west() + extent.south() + extent.east() + extent.north()), "an extent of numbers");
        return extent;
    }

    @Override
    public Optional<Lattice> lattice() {
        return reader.call(file, unused -> sheet.lattice());
    }

    @Override
    public Raster read(Extent window, double step) {
        return reader.call(file, unused -> sheet.read(window, step));
    }
}
