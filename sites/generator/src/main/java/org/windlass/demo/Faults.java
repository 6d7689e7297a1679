package org.windlass.demo;

import org.windlass.demo.MastLog.Span;

/** The faults in the mast's data. The site's README lists them. */
final class Faults {
    static final Span LOGGER_GAP = Span.of("2022-05-09T14:20", "2022-05-15T09:40");
    static final Span CUP_DROPOUT = Span.of("2022-08-17T16:10", "2022-08-18T10:30");
    static final Span SCREEN_DROPOUT = Span.of("2023-04-03T06:00", "2023-04-05T11:20");
    static final Span DEAD_CUP = Span.of("2023-09-12T03:30", "2023-10-17T11:00");

    /** The two spans of ice lie in a frost of the demo's own seed. */
    static final Span ICED_VANE = Span.of("2023-01-30T21:00", "2023-02-02T09:00");

    static final Span ICED_CUP = Span.of("2023-01-31T03:00", "2023-02-01T13:00");

    /** What a cup at rest reads: the offset of its calibration. */
    private static final double CUP_OFFSET_MS = 0.2;

    private Faults() {}

    static void plant(MastLog log) {
        log.lose(LOGGER_GAP);
        log.overwrite(CUP_DROPOUT, MastLog.NO_READING, "speed_60m", "speed_60m_sd");
        log.overwrite(SCREEN_DROPOUT, MastLog.NO_READING, "temperature_2m", "humidity_2m");
        log.overwrite(DEAD_CUP, 0, "speed_80m", "speed_80m_sd");
        log.freeze(ICED_VANE, "direction_98m");
        log.overwrite(ICED_VANE, 0, "direction_98m_sd");
        log.overwrite(ICED_CUP, CUP_OFFSET_MS, "speed_100m", "speed_100m_min", "speed_100m_max");
        log.overwrite(ICED_CUP, 0, "speed_100m_sd");
    }
}
