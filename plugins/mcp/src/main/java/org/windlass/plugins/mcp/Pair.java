package org.windlass.plugins.mcp;

import java.util.List;
import java.util.stream.IntStream;
import org.windlass.api.wind.WindSeries;

/** A record in which both reference and site have a speed. Either direction may be NaN. */
record Pair(double referenceMs, double siteMs, double referenceDeg, double siteDeg) {
    static List<Pair> allOf(WindSeries site, WindSeries reference) {
        if (!site.time().equals(reference.time())) {
            throw new IllegalArgumentException("Site and reference must lie on one time axis");
        }
        return IntStream.range(0, site.time().size())
                .filter(i -> site.speedMs().has(i) && reference.speedMs().has(i))
                .mapToObj(i -> new Pair(
                        reference.speedMs().get(i),
                        site.speedMs().get(i),
                        reference.directionDeg().get(i),
                        site.directionDeg().get(i)))
                .toList();
    }
}
