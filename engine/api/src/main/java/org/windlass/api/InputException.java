package org.windlass.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;

/** Ends a calculation because of faults in the user's input. The user sees the problems, and no stack trace. */
public final class InputException extends RuntimeException {
    private final List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InputException(Location location, String cause, String remedy) {
        this(List.of(new Problem(location, cause, remedy)));
    }

    /** A fault that the host will place at the lines which selected the method. */
    public InputException(String cause, String remedy) {
        this(List.of(new Problem(null, cause, remedy)));
    }

    /** The same faults, with those that have no place yet placed at the fallback. */
    public InputException orAt(Location fallback) {
        return new InputException(problems.stream()
                .map(problem -> new Problem(
                        requireNonNullElse(problem.location(), fallback), problem.cause(), problem.remedy()))
                .toList());
    }

    public List<Problem> problems() {
        return problems;
    }
}
