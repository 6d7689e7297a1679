package org.windlass.plugins.mcp.pairs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;

/** Fits each group of pairs, and falls back where a group cannot carry a fit. */
public final class SectorFits {
    public static final int LEAST_PAIRS = 50;

    /** A fit, and the moments of the pairs that it was made from. */
    public record Fit<T>(T fitted, Moments moments) {}

    private SectorFits() {}

    /**
     * One fit per group, that without a direction included.
     *
     * @param fitting gets only pairs in which the site's speed rises with the reference's, and may refuse those too
     */
    public static <T> List<Fit<T>> of(
            Groups groups, BiFunction<Pairs, Moments, Optional<T>> fitting, Findings findings) {
        requireRise(groups.moments());
        Map<Integer, Fit<T>> fits = new HashMap<>();
        Map<Fallback, List<String>> fallbacks = new LinkedHashMap<>();
        List<Integer> unfit = new ArrayList<>();
        for (int group = 0; group <= groups.undirected(); group++) {
            Optional<Fit<T>> fit = attempt(groups.own(group), LEAST_PAIRS, fitting);
            if (fit.isEmpty() && group != groups.undirected() && groups.directed()) {
                fit = attempt(groups.withNeighbours(group), LEAST_PAIRS, fitting);
                fallbacks
                        .computeIfAbsent(
                                new Fallback(groups.own(group).size() < LEAST_PAIRS, fit.isPresent()),
                                key -> new ArrayList<>())
                        .add(groups.label(group));
            }
            if (fit.isPresent()) {
                fits.put(group, fit.get());
            } else {
                unfit.add(group);
            }
        }
        if (!unfit.isEmpty()) {
            Fit<T> overall = attempt(groups.all(), 0, fitting)
                    .orElseThrow(() -> new InputException(
                            "The " + groups.all().size()
                                    + " concurrent records of site and reference span too few speeds for this MCP method.",
                            "Choose another method under mcp, or a reference with more or finer records."));
            unfit.forEach(group -> fits.put(group, overall));
        }
        fallbacks.forEach((fallback, labels) -> fallback.report(labels, findings));
        return IntStream.rangeClosed(0, groups.undirected())
                .mapToObj(group -> requireNonNull(fits.get(group)))
                .toList();
    }

    /** Throws where no method can fit the pairs that have these moments. */
    public static void requireRise(Moments moments) {
        if (moments.count() < Moments.LEAST_PAIRS) {
            throw new InputException(
                    "Site and reference have " + Words.count(moments.count(), "concurrent record")
                            + ", too few for any fit.",
                    "Supply a reference that covers the measured period.");
        }
        if (!moments.rises()) {
            throw new InputException(
                    "The site's speed does not rise with the reference's in their " + moments.count()
                            + " concurrent records, so no fit is possible.",
                    "Check the speed columns and the clocks of both, or choose another reference.");
        }
    }

    private static <T> Optional<Fit<T>> attempt(
            Pairs pairs, int leastPairs, BiFunction<Pairs, Moments, Optional<T>> fitting) {
        Moments moments = pairs.moments();
        return pairs.size() >= leastPairs && moments.rises()
                ? fitting.apply(pairs, moments).map(fitted -> new Fit<>(fitted, moments))
                : Optional.empty();
    }

    /** Why sectors have no fit of their own, and whether their neighbours could help. */
    private record Fallback(boolean sparse, boolean pooled) {
        void report(List<String> labels, Findings findings) {
            String cause = Groups.inSectors(labels)
                    + (sparse
                            ? " there are fewer than " + LEAST_PAIRS + " concurrent records"
                            : " the concurrent records give no rising fit");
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
