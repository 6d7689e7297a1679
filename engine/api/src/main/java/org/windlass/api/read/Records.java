package org.windlass.api.read;

import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.wind.Channel;

/**
 * The rows of one file in the file's own order, with gaps and repeats as they are.
 *
 * @param stampsS seconds since 1970-01-01 UTC
 * @param lines each row's line in the file, for messages; 0 where the format has no lines
 */
public record Records(Column stampsS, Column lines, List<Channel> channels) {
    public Records {
        channels = List.copyOf(channels);
        int rows = stampsS.size();
        if (stampsS.count() != rows
                || lines.size() != rows
                || channels.stream().anyMatch(channel -> channel.values().size() != rows)) {
            throw new IllegalArgumentException("Each row needs a stamp, a line and a value of each channel");
        }
    }
}
