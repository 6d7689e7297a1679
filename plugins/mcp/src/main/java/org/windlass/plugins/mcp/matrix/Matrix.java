package org.windlass.plugins.mcp.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.pairs.Dealer;
import org.windlass.plugins.mcp.pairs.Draws;
import org.windlass.plugins.mcp.pairs.Groups;
import org.windlass.plugins.mcp.pairs.Moments;
import org.windlass.plugins.mcp.pairs.Pairs;
import org.windlass.plugins.mcp.pairs.SectorFits;
import org.windlass.plugins.mcp.pairs.SectorMethod;
import org.windlass.plugins.mcp.pairs.SectorOptions;
import org.windlass.plugins.mcp.pairs.Synthesis;
import org.windlass.plugins.mcp.pairs.Veer;

/**
 * Bins the pairs by the reference's sector and by 1 m/s of its speed. Each long-term record then gets a change of speed and
 * a veer that are drawn from its cell. Cells with under five pairs draw from the {@link Surfaces}.
 *
 * @see "Melani et al. (2023)"
 */
@Extension
public final class Matrix implements SectorMethod<Matrix.Options> {
    private static final int LEAST_PER_CELL = 5;

    private static final List<Table.Heading> HEADINGS = List.of(
            new Table.Heading("Pairs", "", 0),
            new Table.Heading("Full cells", "", 0),
            new Table.Heading("Mean change of speed", "m/s", 2),
            new Table.Heading("Veer", "°", 1));

    public enum Draw {
        /** One measured change of speed, with its own veer. */
        BOOTSTRAP,
        /** From the cell's {@link Gaussian}. */
        GAUSSIAN,
        /** From the Gaussian that the surfaces give. */
        SURFACES
    }

    public record Options(
            @Option(
                    doc =
                            "What is drawn from: a cell's own pairs, its bivariate Gaussian, or one smoothed by polynomial surfaces.",
                    byDefault = "bootstrap")
            Draw draw,

            @Option(doc = SectorOptions.SECTORS, byDefault = "12", min = 1, max = 36)
            int sectors,

            @Option(doc = SectorOptions.SEED, byDefault = "1")
            int seed)
            implements Seeded {}

    /** The cells that can be drawn from, by group and then bin. */
    private record Cells(List<@Nullable Cell> full, Surfaces surfaces, Synthesis synthesis, Options options)
            implements Relation {
        @Override
        public WindSeries predict(WindSeries reference, Findings findings) {
            Draws draws = synthesis.drawsFor(reference);
            Draws veerDraws = draws.again(~options.seed());
            return synthesis.predict(
                    draws,
                    (k, outcome) -> {
                        int group = draws.group(k);
                        double referenceMs = draws.referenceMs(k);
                        Cell cell = full.get(group * Draws.BINS + Draws.binOf(referenceMs));
                        if (cell != null && options.draw() == Draw.BOOTSTRAP) {
                            int rank = (int) (draws.number(k) * cell.size());
                            outcome.set(referenceMs + cell.changeMs(rank), cell.veerDeg(rank));
                        } else {
                            Gaussian gaussian = cell != null && options.draw() == Draw.GAUSSIAN
                                    ? cell.gaussian()
                                    : surfaces.at(group, referenceMs);
                            double n1 = Draws.normal(draws.number(k));
                            outcome.set(
                                    referenceMs + gaussian.changeMs(n1),
                                    gaussian.veerDeg(n1, Draws.normal(veerDraws.number(k))));
                        }
                    },
                    findings);
        }
    }

    @Override
    public String id() {
        return "matrix";
    }

    @Override
    public String description() {
        return "Draws a change of speed and a veer from the pairs of the same sector and speed bin.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Relation fit(WindSeries site, WindSeries reference, Options options, Dealer dealer, Findings findings) {
        Groups groups = new Groups(dealer.sectors(), site, reference);
        SectorFits.requireRise(groups.moments());
        Synthesis synthesis = new Synthesis(groups, Veer.USUAL, dealer, findings);
        double meanVeerDeg = Directions.mean(Column.generate(groups.undirected(), synthesis::veerDeg));
        double usualVeerDeg = Double.isNaN(meanVeerDeg) ? 0 : Directions.wrap(meanVeerDeg);
        List<Cell> cells = new ArrayList<>();
        List<@Nullable Cell> full = new ArrayList<>();
        for (int group = 0; group <= groups.undirected(); group++) {
            for (Pairs pairs : groups.own(group).byBin()) {
                if (pairs.size() > 0) {
                    cells.add(new Cell(group, pairs, usualVeerDeg));
                }
                full.add(pairs.size() < LEAST_PER_CELL ? null : cells.get(cells.size() - 1));
            }
        }
        report(groups, cells, synthesis, options, findings);
        return new Cells(full, new Surfaces(cells, groups), synthesis, options);
    }

    private static void report(
            Groups groups, List<Cell> cells, Synthesis synthesis, Options options, Findings findings) {
        List<String> sparse = IntStream.range(0, groups.undirected())
                .filter(sector -> groups.directed() && groups.own(sector).size() < SectorFits.LEAST_PAIRS)
                .mapToObj(groups::label)
                .toList();
        if (!sparse.isEmpty()) {
            findings.info(Groups.inSectors(sparse) + " there are fewer than " + SectorFits.LEAST_PAIRS
                    + " concurrent records, so the matrix leans there on surfaces that are fitted to all sectors.");
        }
        groups.report(
                "Matrix (" + Words.keyword(options.draw()) + ")",
                HEADINGS,
                group -> {
                    Moments moments = groups.own(group).moments();
                    return Column.of(
                            moments.count(),
                            (double) cells.stream()
                                    .filter(cell -> cell.group() == group && cell.size() >= LEAST_PER_CELL)
                                    .count(),
                            moments.meanY() - moments.meanX(),
                            synthesis.veerDeg(group));
                },
                findings);
    }
}
