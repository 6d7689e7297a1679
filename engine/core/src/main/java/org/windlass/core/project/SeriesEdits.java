package org.windlass.core.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Option;
import org.windlass.api.read.Correction;
import org.windlass.api.read.FileName;
import org.windlass.api.stage.QualityRule;
import org.windlass.host.options.Choice;

/** The keys with which the user cleans and mends one series. Masts and references share them. */
public record SeriesEdits(
        @Option(doc = "Changes of slope and offset, applied in their order before all else.", byDefault = "[]")
        List<Correction> corrections,

        @Option(doc = "Records to leave out.", byDefault = "[]")
        List<Exclusion> exclude,

        @Option(
                doc = "Tables of periods to leave out, with the columns sensor, start, stop and reason.",
                byDefault = "[]")
        List<FileName> cleaningLog,

        @Option(doc = "The rules for this series, in place of the project's.") @Nullable
        List<Choice<QualityRule<?>>> quality) {
    public static final SeriesEdits NONE = new SeriesEdits(List.of(), List.of(), List.of(), null);
}
