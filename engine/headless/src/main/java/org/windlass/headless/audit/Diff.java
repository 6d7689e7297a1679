package org.windlass.headless.audit;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.host.plugin.Installation;

/**
 * The content of diff.json.
 *
 * @param energy null unless both have a layout
 */
public record Diff(
        int format,
        String engine,
        String name,
        List<Change> changes,
        @Nullable Attribution energy,
        List<Speed> speeds) {
    private static final int FORMAT = 1;

    /** The long-term mean at a mast or a probe; null where it is missing. */
    public record Speed(
            String point,
            @Nullable Double beforeMs,
            @Nullable Double afterMs) {}

    public static Diff between(Stored before, Stored after) {
        Map<String, Double> beforeMs = before.speedsMs();
        Map<String, Double> afterMs = after.speedsMs();
        return new Diff(
                FORMAT,
                Installation.version(),
                before.name().equals(after.name()) ? after.name() : before.name() + " against " + after.name(),
                Change.between(before.provenance(), after.provenance()),
                before.energy()
                        .flatMap(one -> after.energy().map(other -> Attribution.of(one, other)))
                        .orElse(null),
                Stream.concat(beforeMs.keySet().stream(), afterMs.keySet().stream())
                        .distinct()
                        .map(point -> new Speed(point, beforeMs.get(point), afterMs.get(point)))
                        .toList());
    }
}
