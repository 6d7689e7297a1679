package org.windlass.core.project;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Option;
import org.windlass.host.options.CrsName;

/** The top-level keys that name the project's map. */
public record MapKeys(
        @Option(
                doc =
                        "The map of all positions, as an EPSG code or a PROJ string. Without it they are local metres with y to true north.")
        @Nullable
        CrsName crs,

        @Option(doc = "The id of the method that knows the coordinate systems. Without it, proj4j.") @Nullable
        String crsMethod) {
    public static final MapKeys NONE = new MapKeys(null, null);

    public String methodId() {
        return requireNonNullElse(crsMethod, "proj4j");
    }
}
