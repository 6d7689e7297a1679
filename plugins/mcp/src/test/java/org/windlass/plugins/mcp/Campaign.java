package org.windlass.plugins.mcp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.WindSeries;
import org.windlass.testkit.Examples;

/** Builds concurrent records of a reference and a site. */
final class Campaign {
    private final List<Pair> pairs = new ArrayList<>();

    /** Eight pairs whose fits were computed separately. */
    static Campaign eightPairs() {
        double[] siteMs = {3.9, 4.2, 6.1, 6.0, 8.2, 7.9, 10.4, 10.1};
        Campaign campaign = new Campaign();
        for (int i = 0; i < siteMs.length; i++) {
            campaign.add(3 + i, siteMs[i], 0, 0);
        }
        return campaign;
    }

    Campaign add(double referenceMs, double siteMs, double referenceDeg, double siteDeg) {
        pairs.add(new Pair(referenceMs, siteMs, referenceDeg, siteDeg));
        return this;
    }

    /** Pairs on an exact line, with reference speeds that cycle from 4 to 13 m/s. */
    Campaign line(int count, double slope, double offsetMs, double referenceDeg, double siteDeg) {
        for (int i = 0; i < count; i++) {
            add(4 + i % 10, slope * (4 + i % 10) + offsetMs, referenceDeg, siteDeg);
        }
        return this;
    }

    WindSeries site() {
        return wind(80, column(Pair::siteMs), column(Pair::siteDeg));
    }

    WindSeries reference() {
        return wind(10, column(Pair::referenceMs), column(Pair::referenceDeg));
    }

    McpMethod.Relation fit(McpMethod<SectorOptions> method, int sectors, Findings findings) {
        return method.fit(site(), reference(), new SectorOptions(sectors), findings);
    }

    static WindSeries wind(double heightM, Column speedMs, Column directionDeg) {
        return new WindSeries(heightM, Examples.axis("2024-01-01", 3600, speedMs.size()), speedMs, directionDeg);
    }

    private Column column(ToDoubleFunction<Pair> value) {
        return Column.of(pairs.stream().mapToDouble(value).toArray());
    }
}
