package org.windlass.api.read;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the project says about a file's time stamps.
 *
 * @param zone for stamps that carry no offset; null if the project gives none
 * @param dateOrder for dates such as 01/02/2024; null leaves it to the dates themselves
 * @param columns the column or columns of the stamp; empty leaves it to their content
 */
public record Clock(@Nullable ZoneId zone, @Nullable DateOrder dateOrder, List<String> columns) {
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST
    }

    public Clock {
        columns = List.copyOf(columns);
    }
}
