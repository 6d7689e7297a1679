package org.windlass.core.project;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.stage.CoordinateSystems;
import org.windlass.host.options.CrsName;
import org.windlass.host.options.MethodId;

/** The top-level keys that name the project's map. */
public record MapKeys(
        @Option(
                doc =
                        "The map of all positions, as an EPSG code or a PROJ string. Without it they are local metres with y to true north.")
        @Nullable
        CrsName crs,

        @Option(doc = "The id of the method that knows the coordinate systems. Without it, proj4j.")
        @MethodId(CoordinateSystems.class)
        @Nullable
        String crsMethod) {
    public static final MapKeys NONE = new MapKeys(null, null);

    public MapKeys {
        if (crs == null && crsMethod != null) {
            throw new InputException("crs_method needs crs.", "Add crs, or remove crs_method.");
        }
    }

    public String methodId() {
        return requireNonNullElse(crsMethod, "proj4j");
    }
}
