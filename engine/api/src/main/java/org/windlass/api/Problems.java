package org.windlass.api;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gathers faults, so that the user hears of all of them at once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Location location, String cause, String remedy) {
        found.add(new Problem(location, cause, remedy));
    }

    /** Runs one step. If the step finds faults, keeps them and gives nothing. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            found.addAll(e.problems());
            return Optional.empty();
        }
    }

    /** Runs a step on each item, and gives the results of those that had no fault. */
    public <A, B> List<B> attemptEach(List<A> items, Function<A, B> step) {
        return items.stream()
                .flatMap(item -> attempt(() -> step.apply(item)).stream())
                .toList();
    }

    public List<Problem> all() {
        return List.copyOf(found);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InputException(all());
        }
    }
}
