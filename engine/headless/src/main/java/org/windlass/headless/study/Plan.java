package org.windlass.headless.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.Node;
import org.windlass.core.project.StudyOptions;
import org.windlass.host.options.Spelling;

/**
 * The scenarios of a study.
 *
 * @param scenarios each has the number of its level for each factor, or {@link #OWN}
 */
record Plan(boolean grid, List<Factor> factors, List<List<Integer>> scenarios) {
    /** A factor that is left as the project has it. */
    static final int OWN = -1;

    private static final int MOST_SCENARIOS = 5000;

    /** {@code allowed} are the {@link Alternatives}. */
    static Plan of(StudyOptions options, List<Factor> allowed) {
        List<Factor> factors = new ArrayList<>();
        if (!options.cases().isEmpty()) {
            factors.add(new Factor(
                    "Case", "", options.cases().stream().map(Plan::level).toList()));
        }
        Problems problems = new Problems();
        factors.addAll(problems.attemptEach(options.vary(), variation -> factor(variation, allowed)));
        problems.throwIfAny();
        if (factors.isEmpty()) {
            allowed.stream().filter(factor -> factor.levels().size() > 1).forEachOrdered(factors::add);
        }
        if (factors.isEmpty()) {
            throw new InputException(
                    options.location(),
                    "The project's data leave no choice to vary.",
                    "List keys with their values under study.vary, or cases under study.cases.");
        }
        boolean grid = options.design() == StudyOptions.Design.GRID;
        if (grid) {
            refuseRivals(options);
        }
        double count = factors.stream()
                .mapToDouble(factor -> factor.levels().size())
                .reduce(grid ? 1 : 0, (one, other) -> grid ? one * other : one + other);
        if (count > MOST_SCENARIOS) {
            throw new InputException(
                    options.location(),
                    "The study has " + Words.plain(count) + " scenarios, which is past the limit of " + MOST_SCENARIOS
                            + ".",
                    "List fewer keys or values under study.vary" + (grid ? ", or vary them one at a time." : "."));
        }
        return new Plan(grid, List.copyOf(factors), grid ? combinations(factors) : singles(factors));
    }

    /** A block is set before the keys within it, or it would undo them. */
    List<String> overrides(List<Integer> scenario) {
        return IntStream.range(0, factors.size())
                .boxed()
                .flatMap(factor -> level(scenario, factor).set().stream())
                .sorted(Comparator.comparingInt(override ->
                        steps(override.substring(0, override.indexOf('='))).size()))
                .toList();
    }

    private static List<String> steps(String key) {
        return List.of(key.strip().toLowerCase(Locale.ROOT).replace("]", "").split("[.\\[]", -1));
    }

    private static void refuseRivals(StudyOptions options) {
        for (StudyOptions.Variation variation : options.vary()) {
            options.cases().stream()
                    .flatMap(named -> named.changes().stream())
                    .filter(change -> steps(change.key()).equals(steps(variation.key())))
                    .findFirst()
                    .ifPresent(change -> {
                        throw new InputException(
                                change.location(),
                                "This case sets " + change.key()
                                        + ", which the grid also varies, so one of the two would have no effect.",
                                "Keep one, or vary them one at a time.");
                    });
        }
    }

    Factor.Level level(List<Integer> scenario, int factor) {
        return scenario.get(factor) == OWN
                ? Factor.Level.OWN
                : factors.get(factor).levels().get(scenario.get(factor));
    }

    private static Factor.Level level(StudyOptions.Case named) {
        return new Factor.Level(
                named.name(),
                named.changes().stream()
                        .map(change -> change.key() + "=" + Spelling.yaml(change.value()))
                        .toList());
    }

    private static Factor factor(StudyOptions.Variation variation, List<Factor> allowed) {
        String key = variation.key();
        Optional<Factor> known = allowed.stream()
                .filter(factor -> factor.key().equalsIgnoreCase(key))
                .findFirst();
        List<Node> values = variation.values();
        if (values != null) {
            return new Factor(
                    known.map(Factor::name).orElse(key),
                    key,
                    values.stream()
                            .map(value -> value instanceof Node.Scalar scalar && scalar.absent()
                                    ? new Factor.Level("not set", List.of(key + "="))
                                    : new Factor.Level(Spelling.of(value), List.of(key + "=" + Spelling.yaml(value))))
                            .distinct()
                            .toList());
        }
        return known.filter(factor -> factor.levels().size() > 1)
                .orElseThrow(() -> new InputException(
                        variation.location(),
                        known.isPresent()
                                ? "The project's data leave no choice of " + key + "."
                                : Words.quote(key) + " has no values.",
                        known.isPresent()
                                ? "Remove it, or list its values."
                                : "List them. They follow from the data only for "
                                        + Words.list(allowed.stream()
                                                .map(Factor::key)
                                                .toList()) + "."));
    }

    private static List<List<Integer>> singles(List<Factor> factors) {
        List<List<Integer>> scenarios = new ArrayList<>();
        for (int factor = 0; factor < factors.size(); factor++) {
            for (int level = 0; level < factors.get(factor).levels().size(); level++) {
                List<Integer> scenario = new ArrayList<>(Collections.nCopies(factors.size(), OWN));
                scenario.set(factor, level);
                if (!factors.get(factor).levels().get(level).equals(Factor.Level.OWN)) {
                    scenarios.add(List.copyOf(scenario));
                }
            }
        }
        return scenarios;
    }

    private static List<List<Integer>> combinations(List<Factor> factors) {
        List<List<Integer>> scenarios = List.of(List.of());
        for (Factor factor : factors) {
            scenarios = scenarios.stream()
                    .flatMap(start -> IntStream.range(0, factor.levels().size())
                            .mapToObj(level -> Stream.concat(start.stream(), Stream.of(level))
                                    .toList()))
                    .toList();
        }
        return scenarios;
    }
}
