package org.windlass.plugins.mcp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;

/** Fits a line for each group of pairs, and falls back where a group cannot carry one. */
final class SectorLines {
    private static final int LEAST_PAIRS = 50;

    private SectorLines() {}

    /** One line per group, that without a direction included. */
    static List<Line> fit(Line.Kind kind, Groups groups, Findings findings) {
        Line overall = Line.fit(kind, groups.all())
                .orElseThrow(() -> noFit(groups.all().size()));
        List<Line> lines = new ArrayList<>();
        Map<Fallback, List<String>> fallbacks = new LinkedHashMap<>();
        for (int group = 0; group <= groups.undirected(); group++) {
            List<Pair> pairs = groups.own(group);
            Optional<Line> own = sound(kind, pairs);
            if (own.isPresent()) {
                lines.add(own.get());
                continue;
            }
            Optional<Line> pooled = sound(kind, groups.withNeighbours(group));
            lines.add(pooled.orElse(overall));
            if (group != groups.undirected() && groups.directed()) {
                fallbacks
                        .computeIfAbsent(
                                new Fallback(pairs.size() < LEAST_PAIRS, pooled.isPresent()), key -> new ArrayList<>())
                        .add(groups.label(group));
            }
        }
        fallbacks.forEach((fallback, labels) -> fallback.report(labels, findings));
        if (!groups.directed()) {
            findings.warning(
                    "The reference has no direction in the concurrent period, so the all-sector fit serves every record, without veer. That misses how the site's exposure changes with direction. Add a direction sensor to the reference.");
        }
        return List.copyOf(lines);
    }

    private static Optional<Line> sound(Line.Kind kind, List<Pair> pairs) {
        return pairs.size() < LEAST_PAIRS ? Optional.empty() : Line.fit(kind, pairs);
    }

    private static InputException noFit(int pairs) {
        if (pairs < Line.LEAST_PAIRS) {
            return new InputException(
                    "Site and reference have " + Words.count(pairs, "concurrent record") + ", too few for any fit.",
                    "Supply a reference that covers the measured period.");
        }
        return new InputException(
                "The site's speed does not rise with the reference's in their " + pairs
                        + " concurrent records, so no fit is possible.",
                "Check the speed columns and the clocks of both, or choose another reference.");
    }

    /** Why sectors have no line of their own, and whether their neighbours could help. */
    private record Fallback(boolean sparse, boolean pooled) {
        void report(List<String> labels, Findings findings) {
            String cause =
                    "In the reference's " + (labels.size() == 1 ? "sector " : "sectors ") + String.join(", ", labels)
                            + (sparse
                                    ? " there are fewer than " + LEAST_PAIRS + " concurrent records"
                                    : " the site's speed does not rise with the reference's");
            if (pooled) {
                findings.info(cause + ", so the fit there includes the neighbouring sectors.");
            } else {
                findings.warning(
                        cause
                                + ", and the neighbouring sectors do not make up for it, so the all-sector fit is used there. It may miss the site's exposure to those winds. A longer campaign or fewer sectors would help.");
            }
        }
    }
}
