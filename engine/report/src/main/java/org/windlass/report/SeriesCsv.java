package org.windlass.report;

import org.windlass.api.wind.WindSeries;

/** A probe's wind as CSV. A record without a speed has no row, and a missing direction leaves its cell empty. */
public final class SeriesCsv {
    private SeriesCsv() {}

    public static String of(WindSeries wind) {
        TimedRows csv = new TimedRows("timestamp,speed_ms,direction_deg");
        for (int i = 0; i < wind.time().size(); i++) {
            if (wind.speedMs().has(i)) {
                double directionDeg = wind.directionDeg().get(i);
                csv.row(wind.time().startS(i));
                csv.cell(wind.speedMs().get(i), 1000);
                csv.cell(Math.round(10 * directionDeg) == 3600 ? 0 : directionDeg, 10);
            }
        }
        return csv.text();
    }
}
