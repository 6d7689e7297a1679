package org.windlass.core.project;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.read.FileName;
import org.windlass.host.options.CrsName;

/** Another source of wind, against which the masts are held. */
public record Comparison(
        @Option(doc = "A generalised climate, a .wrg or .rsf file, or a map of mean speed.")
        FileName data,

        @Option(doc = "The height for which a map of mean speed holds.", min = 1, max = 1000) @Nullable
        Double heightM,

        @Option(doc = "The file's coordinate system, in place of its own or the project's.") @Nullable
        CrsName crs,

        Location location) {}
