package org.windlass.api.read;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.wind.WindClimate;

/** Reads a ready wind climate. */
public interface ClimateReader extends FormatReader {
    /**
     * Reads one file.
     *
     * @param heightM the height that the project gives, if it does
     */
    WindClimate read(DataFile file, @Nullable Double heightM, Findings findings);
}
