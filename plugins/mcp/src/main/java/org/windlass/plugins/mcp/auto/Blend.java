package org.windlass.plugins.mcp.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.pairs.Draws;

/**
 * Deals the reference's records among several methods in equal shares, within each sector and 1 m/s of speed. Averaging
 * their speeds instead would narrow the distribution, and so change the energy.
 */
final class Blend implements McpMethod.Fitter {
    private final List<Entrant> members;
    private final long seed;

    /** That of the planned reference, which every refit predicts again. */
    private final Deal planned;

    Blend(List<Entrant> members, WindSeries longTerm, long seed) {
        this.members = members;
        this.seed = seed;
        planned = new Deal(longTerm);
    }

    @Override
    public McpMethod.Relation fit(WindSeries site, WindSeries reference, Findings findings) {
        List<McpMethod.Relation> relations = members.stream()
                .map(member -> member.fit(site, reference, findings))
                .toList();
        return (longTerm, told) ->
                (longTerm.equals(planned.reference) ? planned : new Deal(longTerm)).predict(relations, told);
    }

    private final class Deal {
        private final WindSeries reference;
        private final int[] memberOf;
        private final List<WindSeries> shares;

        Deal(WindSeries reference) {
            this.reference = reference;
            Draws draws = Draws.of(reference, Sectors.TWELVE, seed);
            memberOf = new int[reference.time().size()];
            for (int k = 0; k < draws.count(); k++) {
                memberOf[draws.record(k)] = (int) (draws.number(k) * members.size());
            }
            shares = IntStream.range(0, members.size())
                    .mapToObj(member -> new WindSeries(
                            reference.heightM(),
                            reference.time(),
                            reference.speedMs().where(i -> memberOf[i] == member),
                            reference.directionDeg()))
                    .toList();
        }

        WindSeries predict(List<McpMethod.Relation> relations, Findings findings) {
            WindSeries[] winds = new WindSeries[members.size()];
            Arrays.setAll(
                    winds,
                    member -> relations
                            .get(member)
                            .predict(
                                    shares.get(member),
                                    new Labelled(members.get(member).label(), findings)));
            return new WindSeries(
                    winds[0].heightM(),
                    reference.time(),
                    Column.generate(
                            memberOf.length, i -> winds[memberOf[i]].speedMs().get(i)),
                    Column.generate(
                            memberOf.length,
                            i -> winds[memberOf[i]].directionDeg().get(i)));
        }
    }

    /** A member's counts are those of its share alone. */
    private record Labelled(String label, Findings findings) implements Findings {
        @Override
        public void info(String message) {
            findings.info("The share of " + label + ": " + message);
        }

        @Override
        public void warning(String message) {
            findings.warning(message);
        }

        @Override
        public void assumption(String message) {
            findings.assumption(message);
        }

        @Override
        public void table(Table table) {
            findings.table(table);
        }

        @Override
        public void chart(Chart chart) {
            findings.chart(chart);
        }
    }
}
