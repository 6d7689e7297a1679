package org.windlass.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command below {@link Windlass}. It returns its exit code. */
abstract class Subcommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    @Nullable
    Windlass parent;

    Program program() {
        return requireNonNull(parent).program();
    }

    Terminal terminal() {
        return requireNonNull(parent).terminal();
    }
}
