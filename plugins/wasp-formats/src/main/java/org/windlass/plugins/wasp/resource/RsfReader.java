package org.windlass.plugins.wasp.resource;

import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.ResourceReader;

/** A resource file without a header: a {@link ResourceRow} for each place. */
@Extension
public final class RsfReader implements ResourceReader {
    @Override
    public String id() {
        return "rsf";
    }

    @Override
    public String description() {
        return "The wind at single places or on a grid, in WAsP's resource format (.rsf).";
    }

    @Override
    public Match recognise(DataFile file) {
        return ResourceText.startsWithRow(file, false) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public ResourceReader.Resources read(DataFile file, Findings findings) {
        return ResourceFile.read(file, findings);
    }
}
