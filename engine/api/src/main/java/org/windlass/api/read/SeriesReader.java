package org.windlass.api.read;

import java.util.List;
import org.windlass.api.Findings;

/** Reads time series. The host merges the files of one mast, puts them in order and lays them on a time axis. */
public interface SeriesReader extends FormatReader {
    /**
     * Reads one file.
     *
     * @param sensors those that the project lists, to be returned in that order; empty if the file must describe itself
     */
    Records read(DataFile file, List<Sensor> sensors, Clock clock, Findings findings);
}
