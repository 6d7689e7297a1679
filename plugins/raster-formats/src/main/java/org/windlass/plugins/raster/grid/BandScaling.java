package org.windlass.plugins.raster.grid;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Location;
import org.windlass.api.read.Numbers;

/** How stored numbers become values: stored · scale + offset. Null stands for what is not stated. */
public record BandScaling(
        @Nullable Double noData,
        @Nullable Double scale,
        @Nullable Double offset,
        @Nullable String unit) {
    public static final BandScaling PLAIN = new BandScaling(null, null, null, null);

    private static final Pattern NOT_FINITE =
            Pattern.compile("(?i)[+-]?(nan(\\(\\w*\\))?|null|inf(inity)?|1\\.#(IN[FD]|[QS]NAN)0*)");

    public static BandScaling withNoData(double noData) {
        return new BandScaling(noData, null, null, null);
    }

    /** From GDAL's words for each part. */
    public static BandScaling parse(
            Location at,
            Optional<String> noData,
            Optional<String> scale,
            Optional<String> offset,
            Optional<String> unit) {
        return new BandScaling(
                noData.map(text -> number(text, at)).orElse(null),
                scale.map(text -> Numbers.parse(text, at)).orElse(null),
                offset.map(text -> Numbers.parse(text, at)).orElse(null),
                unit.map(String::strip).filter(text -> !text.isEmpty()).orElse(null));
    }

    /** A number, or NaN for the words that programs write in place of one. */
    public static double number(String text, Location at) {
        return NOT_FINITE.matcher(text.strip()).matches() ? Double.NaN : Numbers.parse(text, at);
    }

    /** Fills what is not stated from another. */
    public BandScaling or(BandScaling other) {
        return new BandScaling(
                noData != null ? noData : other.noData,
                scale != null ? scale : other.scale,
                offset != null ? offset : other.offset,
                unit != null ? unit : other.unit);
    }
}
