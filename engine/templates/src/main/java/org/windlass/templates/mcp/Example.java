package org.windlass.templates.mcp;

import java.util.function.IntPredicate;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindSeries;

/**
 * Scales the reference by the ratio of the mean speeds, in each sector of the reference's direction.
 *
 * <pre>
 * mcp: {method: example, sectors: 8}
 * </pre>
 */
@Extension
public final class Example implements McpMethod<Example.Options> {
    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "The number of sectors that have a ratio of their own.", byDefault = "12", min = 1, max = 36)
            int sectors) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "The ratio of the mean speeds in each sector.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Relation fit(WindSeries site, WindSeries reference, Options options, Findings findings) {
        double overall = ratio(site, reference, i -> true);
        if (!Double.isFinite(overall)) {
            throw new InputException(
                    "The site and the reference have no wind at the same time.",
                    "Give a reference that overlaps the campaign.");
        }
        findings.info("The site has " + Words.fixed(overall, 3) + " times the reference's speed.");
        Sectors sectors = new Sectors(options.sectors());
        Column fromDeg = reference.directionDeg();
        Column ratios = Column.generate(
                sectors.count(),
                sector -> ratio(site, reference, i -> fromDeg.has(i) && sectors.indexOf(fromDeg.get(i)) == sector));
        return (longTerm, said) -> {
            Column speedMs = Column.generate(longTerm.time().size(), i -> {
                double own = longTerm.directionDeg().has(i)
                        ? ratios.get(sectors.indexOf(longTerm.directionDeg().get(i)))
                        : Double.NaN;
                return longTerm.speedMs().get(i) * (Double.isFinite(own) ? own : overall);
            });
            return new WindSeries(site.heightM(), longTerm.time(), speedMs, longTerm.directionDeg());
        };
    }

    /** Of the chosen records in which both have a speed; NaN if there are none. */
    private static double ratio(WindSeries site, WindSeries reference, IntPredicate chosen) {
        IntPredicate paired = i ->
                chosen.test(i) && site.speedMs().has(i) && reference.speedMs().has(i);
        return site.speedMs().where(paired).mean()
                / reference.speedMs().where(paired).mean();
    }
}
