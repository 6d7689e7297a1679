package org.windlass.plugins.wasp.resource;

import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.ResourceReader;

/** A resource grid: a line that states the grid, and a {@link ResourceRow} for each node. */
@Extension
public final class WrgReader implements ResourceReader {
    @Override
    public String id() {
        return "wrg";
    }

    @Override
    public String description() {
        return "A wind resource grid in WAsP's format (.wrg).";
    }

    @Override
    public Match recognise(DataFile file) {
        return ResourceText.header(file).isPresent() && ResourceText.startsWithRow(file, true)
                ? Match.CERTAIN
                : Match.NONE;
    }

    @Override
    public ResourceReader.Resources read(DataFile file, Findings findings) {
        return ResourceFile.read(file, findings);
    }
}
