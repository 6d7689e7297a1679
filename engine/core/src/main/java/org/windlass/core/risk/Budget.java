package org.windlass.core.risk;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.core.project.ExceedanceOptions;
import org.windlass.io.text.Suggestions;

/** Terms and the correlations between them. */
public final class Budget {
    /** In place of a turbine's number. */
    public static final int FARM = -1;

    private final List<Term> terms;
    private final double[][] correlations;
    private final boolean correlated;

    /** Throws if a correlation names no single term, or if they contradict each other. */
    public Budget(List<Term> terms, List<ExceedanceOptions.Correlation> stated) {
        this.terms = List.copyOf(terms);
        correlated = !stated.isEmpty();
        correlations = new double[terms.size()][terms.size()];
        for (int i = 0; i < terms.size(); i++) {
            correlations[i][i] = 1;
        }
        Set<Set<Integer>> pairs = new HashSet<>();
        for (ExceedanceOptions.Correlation one : stated) {
            int first = indexOf(one.between().get(0), one.location());
            int second = indexOf(one.between().get(1), one.location());
            if (first == second || !pairs.add(Set.of(first, second))) {
                throw new InputException(
                        one.location(),
                        first == second
                                ? "The correlation names one term twice."
                                : "These two terms have a correlation already.",
                        "Name each pair of terms once.");
            }
            correlations[first][second] = one.coefficient();
            correlations[second][first] = one.coefficient();
        }
        if (correlated && Arrays.stream(decomposition().getRealEigenvalues()).anyMatch(value -> value < -1e-9)) {
            throw new InputException(
                    stated.get(0).location(),
                    "The correlations contradict each other: no errors can have them all at once.",
                    "If A goes closely with B, and B with C, give A and C a correlation too, or weaken them.");
        }
    }

    private Budget(List<Term> terms, double[][] correlations, boolean correlated) {
        this.terms = terms;
        this.correlated = correlated;
        this.correlations = correlations;
    }

    /** The same correlations between other terms. One that has no namesake here is independent. */
    public Budget with(List<Term> others) {
        List<String> names = terms.stream().map(term -> term.label().name()).toList();
        boolean alike =
                others.stream().map(term -> term.label().name()).toList().equals(names);
        int[] known = IntStream.range(0, others.size())
                .map(i -> alike ? i : names.indexOf(others.get(i).label().name()))
                .toArray();
        double[][] kept = new double[known.length][known.length];
        for (int i = 0; i < known.length; i++) {
            for (int j = 0; j < known.length; j++) {
                kept[i][j] = i == j
                        ? 1
                        : known[i] < 0 || known[j] < 0 || known[i] == known[j] ? 0 : correlations[known[i]][known[j]];
            }
        }
        return new Budget(others, kept, correlated);
    }

    public List<Term> terms() {
        return terms;
    }

    /** Each term over a horizon, of speed or of energy as it is. */
    double[] sigmas(int turbine, double years) {
        double[] sigmas = new double[terms.size()];
        for (int i = 0; i < sigmas.length; i++) {
            Term term = terms.get(i);
            sigmas[i] = term.share(years)
                    * (turbine == FARM ? term.farm() : term.byPoint().get(turbine));
        }
        return sigmas;
    }

    /** √(Σ r·σi·σj) as a share of energy, over the terms of one group or of all. */
    public double sigma(int turbine, double years, double sensitivity, UncertaintyModel.@Nullable Group group) {
        double[] sigmas = sigmas(turbine, years);
        for (int i = 0; i < sigmas.length; i++) {
            Term term = terms.get(i);
            sigmas[i] *= group != null && term.label().group() != group
                    ? 0
                    : term.of() == UncertaintyModel.Of.SPEED ? sensitivity : 1;
        }
        double variance = 0;
        for (int i = 0; i < sigmas.length; i++) {
            variance += sigmas[i] * sigmas[i];
            for (int j = 0; j < i && correlated; j++) {
                variance += 2 * correlations[i][j] * sigmas[i] * sigmas[j];
            }
        }
        return Math.sqrt(Math.max(0, variance));
    }

    /** The symmetric matrix that gives independent normal draws these correlations. */
    double[][] mixer() {
        if (terms.isEmpty()) {
            return correlations;
        }
        EigenDecomposition parts = decomposition();
        RealMatrix roots = MatrixUtils.createRealDiagonalMatrix(Arrays.stream(parts.getRealEigenvalues())
                .map(value -> Math.sqrt(Math.max(0, value)))
                .toArray());
        return parts.getV().multiply(roots).multiply(parts.getVT()).getData();
    }

    private EigenDecomposition decomposition() {
        return new EigenDecomposition(MatrixUtils.createRealMatrix(correlations));
    }

    private int indexOf(String wanted, Location at) {
        int[] found = IntStream.range(0, terms.size())
                .filter(i -> terms.get(i).label().source().equalsIgnoreCase(wanted)
                        || terms.get(i).label().name().equalsIgnoreCase(wanted))
                .toArray();
        if (found.length != 1) {
            List<String> sources =
                    terms.stream().map(term -> term.label().source()).distinct().toList();
            throw new InputException(
                    at,
                    (found.length == 0 ? "No term" : "More than one term")
                            + " of this assessment has the source or name " + Words.quote(wanted) + ".",
                    found.length == 0
                            ? Suggestions.didYouMean(wanted, sources) + "The sources are " + Words.list(sources) + "."
                            : "Give each a name of its own, and use that.");
        }
        return found[0];
    }
}
