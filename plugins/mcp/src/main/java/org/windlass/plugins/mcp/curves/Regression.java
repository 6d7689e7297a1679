package org.windlass.plugins.mcp.curves;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.pairs.Dealer;
import org.windlass.plugins.mcp.pairs.Deck;
import org.windlass.plugins.mcp.pairs.Draws;
import org.windlass.plugins.mcp.pairs.Groups;
import org.windlass.plugins.mcp.pairs.Pairs;
import org.windlass.plugins.mcp.pairs.SectorMethod;
import org.windlass.plugins.mcp.pairs.SectorOptions;
import org.windlass.plugins.mcp.pairs.Veer;

/**
 * For each sector, the least-squares line or polynomial f plus a residual e.
 *
 * <pre>
 *   y = f(x) + e
 * </pre>
 *
 * x is the reference's speed and y the site's. f alone shrinks the variance by r², which distorts the energy. Successive
 * residuals are unrelated: the series has the site's distribution, but is rougher in time than the real wind.
 */
@Extension
public final class Regression implements SectorMethod<Regression.Options> {
    public enum Residuals {
        /** Those of the same sector and bin of x. */
        MEASURED,
        /** Normal, with the sector's s = √(Σe² / (n − coefficients)). */
        NORMAL,
        NONE
    }

    public record Options(
            @Option(doc = "The degree of the polynomial; 1 is a straight line.", byDefault = "1", min = 1, max = 3)
            int degree,

            @Option(
                    doc =
                            "What scatter is added: that measured in the same sector and speed bin, a normal one, or none.",
                    byDefault = "measured")
            Residuals residuals,

            @Option(doc = SectorOptions.SECTORS, byDefault = "12", min = 1, max = 36)
            int sectors,

            @Option(doc = SectorOptions.SEED, byDefault = "1")
            int seed)
            implements Seeded {}

    private record Scattered(Polynomial mean, DoubleBinaryOperator residualMs) implements Curve {
        @Override
        public double siteMs(double referenceMs, double draw) {
            return mean.at(referenceMs) + residualMs.applyAsDouble(referenceMs, draw);
        }

        @Override
        public Line line() {
            return mean.tangent();
        }
    }

    @Override
    public String id() {
        return "regression";
    }

    @Override
    public String description() {
        return "A least-squares line or polynomial for each sector, with residuals and veer.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Relation fit(WindSeries site, WindSeries reference, Options options, Dealer dealer, Findings findings) {
        if (options.residuals() == Residuals.NONE) {
            findings.warning(
                    "Regression without residuals narrows the distribution of speeds, which may put the energy off by several percent. Remove residuals: none.");
        }
        return new SectorCurves(
                options.degree() == 1 ? "Regression" : "Regression of degree " + options.degree(),
                new Groups(dealer.sectors(), site, reference),
                (pairs, moments) -> Polynomial.fit(pairs, moments, options.degree())
                        .map(mean -> new Scattered(mean, residuals(mean, pairs, options))),
                Veer.USUAL,
                dealer,
                findings);
    }

    /** A function of the reference's speed and a draw. */
    private static DoubleBinaryOperator residuals(Polynomial mean, Pairs pairs, Options options) {
        return switch (options.residuals()) {
            case MEASURED -> new Deck(pairs, mean.residualsMs(pairs))::at;
            case NORMAL -> {
                double squares =
                        Arrays.stream(mean.residualsMs(pairs)).map(e -> e * e).sum();
                double scatterMs = Math.sqrt(squares / (pairs.size() - options.degree() - 1));
                yield (referenceMs, draw) -> scatterMs * Draws.normal(draw);
            }
            case NONE -> (referenceMs, draw) -> 0;
        };
    }
}
