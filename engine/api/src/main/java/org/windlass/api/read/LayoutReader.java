package org.windlass.api.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.Location;
import org.windlass.api.site.Position;

/** Reads where turbines stand. */
public interface LayoutReader extends FormatReader {
    /**
     * One turbine of a layout.
     *
     * @param hubHeightM null if the file does not give it
     * @param type the name of a turbine type; null if the file does not give it
     */
    record Placement(
            String name,
            Position position,
            @Nullable Double hubHeightM,
            @Nullable String type,
            Location location) {}

    List<Placement> read(DataFile file, Findings findings);
}
