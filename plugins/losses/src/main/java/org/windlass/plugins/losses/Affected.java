package org.windlass.plugins.losses;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Plant;
import org.windlass.api.site.Turbine;

/** The key that narrows a loss to some turbines. */
public record Affected(
        @Option(doc = "The names of the turbines to which the loss applies. Without it, all.") @Nullable
        List<String> turbines) {
    public Affected {
        if (turbines != null && turbines.isEmpty()) {
            throw new InputException("The list of turbines is empty.", "Name some, or remove it to mean all.");
        }
    }

    /** Their numbers in the plant. */
    public BitSet in(Plant plant) {
        BitSet chosen = new BitSet();
        if (turbines == null) {
            chosen.set(0, plant.turbines().size());
            return chosen;
        }
        Problems problems = new Problems();
        problems.attemptEach(turbines, name -> numberOf(name, plant)).forEach(chosen::set);
        problems.throwIfAny();
        return chosen;
    }

    /** The same share of each of them. */
    Loss.Shares losing(double share, Plant plant) {
        BitSet chosen = in(plant);
        return new Loss.Shares(Column.generate(plant.turbines().size(), turbine -> chosen.get(turbine) ? share : 0));
    }

    public static int numberOf(String name, Plant plant) {
        List<String> names = plant.turbines().stream().map(Turbine::name).toList();
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The layout has no turbine " + Words.quote(name) + ".",
                        "Name one of " + Words.list(names) + "."));
    }
}
