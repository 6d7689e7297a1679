package org.windlass.plugins.reanalysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windlass.api.Findings;
import org.windlass.api.read.Stamp;
import org.windlass.plugins.reanalysis.netcdf.Contents;
import org.windlass.plugins.reanalysis.netcdf.Variable;

/** Whether the values are means, and which moment of their interval the stamps then mark. */
final class Averaging {
    private Averaging() {}

    /** Empty for values of an instant, and where the file does not tell. */
    static Optional<Stamp> stamps(Contents contents, Times times, List<Field> fields, Findings findings) {
        if (fields.stream()
                .allMatch(field ->
                        field.variable().attributes().text("cell_methods").contains("time: point"))) {
            return Optional.empty();
        }
        return contents.named(times.variable().attributes().text("bounds"))
                .flatMap(bounds -> byBounds(bounds, times))
                .or(() -> ofMerra(contents, times, fields, findings));
    }

    private static Optional<Stamp> byBounds(Variable bounds, Times times) {
        double[] values = Packing.read(bounds);
        int count = times.stampsS().size();
        if (values.length != 2 * count || bounds.shape().get(bounds.shape().size() - 1) != 2) {
            return Optional.empty();
        }
        TimeUnits units = TimeUnits.isTime(bounds) ? TimeUnits.of(bounds) : times.units();
        return Arrays.stream(Stamp.values())
                .filter(stamp -> IntStream.range(0, count).allMatch(i -> {
                    double startS = units.toStampS(values[2 * i]);
                    double share = (times.stampsS().get(i) - startS) / (units.toStampS(values[2 * i + 1]) - startS);
                    return Math.abs(share - shareAt(stamp)) < 0.05;
                }))
                .findFirst();
    }

    private static double shareAt(Stamp stamp) {
        return switch (stamp) {
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
        };
    }

    /** The attributes outlive a change of the times, and the times a loss of the attributes, so both are asked. */
    private static Optional<Stamp> ofMerra(Contents contents, Times times, List<Field> fields, Findings findings) {
        if (!Products.isMerra(contents, fields)) {
            return Optional.empty();
        }
        String title = Products.title(contents);
        boolean statesMeans = title.contains("tavg") || title.contains("m2t");
        if (!times.stampsS().present().allMatch(stampS -> Math.abs(stampS % 3600) == 1800)) {
            if (statesMeans) {
                findings.warning(
                        "The file holds MERRA-2 means, but its stamps are not at half past the hour, so they have been changed."
                                + " Check that the key stamps says which moment of the interval they mark.");
            }
            return Optional.empty();
        }
        if (!statesMeans) {
            findings.assumption(
                    "The file has MERRA-2 variables at half past the hour, so its stamps are taken as the middle of hourly means.");
        }
        return Optional.of(Stamp.MIDDLE);
    }
}
