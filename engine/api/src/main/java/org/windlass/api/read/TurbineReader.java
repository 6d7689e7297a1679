package org.windlass.api.read;

import java.util.List;
import org.windlass.api.Findings;
import org.windlass.api.site.PowerCurve;

/** Reads a turbine's power and thrust. */
public interface TurbineReader extends FormatReader {
    /** The rows must form a valid {@link PowerCurve}. */
    List<PowerCurve.Row> read(DataFile file, Findings findings);
}
