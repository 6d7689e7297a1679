package org.windlass.core.project;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.Clock;
import org.windlass.api.read.Sensor;
import org.windlass.core.options.FileName;

/** The keys that say where a series is and how to read it. Masts and references share them. */
public record SeriesFiles(
        @Option(doc = "The file or files. A path may hold * and ?.")
        List<FileName> data,

        @Option(doc = "The zone of stamps that carry no offset, and of the period.") @Nullable
        ZoneId timeZone,

        @Option(doc = "Which end of its interval a time stamp marks.", byDefault = "start")
        Stamp stamps,

        @Option(doc = "Settles dates such as 01/02/2024, where the file does not.")
        Clock.@Nullable DateOrder dateOrder,

        @Option(doc = "The column or columns of the time stamp, where the file has several.", byDefault = "[]")
        List<String> timeColumns,

        @Option(doc = "The part of the series to use.") @Nullable
        Period period,

        @Option(doc = "The columns to read, where the file does not describe itself.", byDefault = "[]")
        List<Sensor> sensors) {

    public enum Stamp {
        START,
        END
    }

    /** A span of time in the series' own zone. */
    public record Period(
            @Option(doc = "The first moment to include.") @Nullable
            LocalDateTime from,

            @Option(doc = "The first moment to leave out.") @Nullable
            LocalDateTime until,

            Location location) {
        public Period {
            if (from != null && until != null && !from.isBefore(until)) {
                throw new InputException("The period ends before it begins.", "Make until later than from.");
            }
        }
    }

    public SeriesFiles {
        if (data.isEmpty()) {
            throw new InputException("data names no file.", "Give the path of the file.");
        }
        Problems problems = new Problems();
        Set<String> columns = new HashSet<>();
        for (Sensor sensor : sensors) {
            if (!columns.add(sensor.column())) {
                problems.add(
                        sensor.location(),
                        "The column " + Words.quote(sensor.column()) + " is listed for two sensors.",
                        "Give each sensor its own column.");
            }
        }
        problems.throwIfAny();
    }

    public Clock clock() {
        return new Clock(timeZone, dateOrder, timeColumns);
    }
}
