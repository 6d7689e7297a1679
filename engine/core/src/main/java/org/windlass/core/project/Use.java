package org.windlass.core.project;

import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.Words;

/** The block {@code use}: the part of the data to use, and changes to the whole layout. Its words fit any project, so one recipe serves many. */
public record Use(
        @Option(doc = "The only mast: its name, first, or nearest to the turbines.") @Nullable
        String mast,

        @Option(doc = "The highest cups to use, as if the masts ended there: metres, top or lowest.") @Nullable
        String heightM,

        @Option(doc = "The only twelve months, counted from each mast's first record: 1, 2 and so on, or last.")
        @Nullable
        String year,

        @Option(doc = "The only reference for the long-term correction: its name, first or none.") @Nullable
        String reference,

        @Option(doc = "The type of all the layout's turbines.") @Nullable
        String turbineType,

        @Option(doc = "The hub height of all the layout's turbines.", min = 1, max = 500) @Nullable
        Double hubHeightM,

        Location location) {
    public static final Use ALL = new Use(null, null, null, null, null, null, new Location("", 0));

    public Use {
        if (heightM != null && !heightM.matches("(?i)top|lowest|\\d{1,4}(\\.\\d{1,6})?")) {
            throw new InputException(
                    "use.height_m is " + Words.quote(heightM) + ".",
                    "Write a height in metres such as 80 or 59.5, or top, or lowest.");
        }
        if (year != null && !year.matches("(?i)last|[1-9]\\d?")) {
            throw new InputException(
                    "use.year is " + Words.quote(year) + ".",
                    "Write 1 for the campaign's first twelve months, 2 for the next, or last. For dates, give the mast a period.");
        }
    }
}
