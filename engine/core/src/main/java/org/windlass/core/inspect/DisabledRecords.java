package org.windlass.core.inspect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.windlass.api.Words;
import org.windlass.core.series.LoadedSeries;

/** An export of windPRO keeps the values that were disabled there, and marks them in columns that no reader applies. */
public final class DisabledRecords {
    private static final Pattern STATUS = Pattern.compile("(Data|Sample)Status_.*");

    private DisabledRecords() {}

    /** Two sentences on them, if any record is marked. */
    public static Optional<String> in(LoadedSeries loaded) {
        List<String> marked = loaded.others().entrySet().stream()
                .filter(column -> STATUS.matcher(column.getKey()).matches()
                        && column.getValue().present().anyMatch(status -> status != 0))
                .map(Map.Entry::getKey)
                .toList();
        return marked.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "Some records have a status other than 0 in " + Words.list(marked)
                                + ", as those do that were disabled in windPRO. Windlass reads no status, and takes them as valid.");
    }
}
