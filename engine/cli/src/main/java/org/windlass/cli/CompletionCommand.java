package org.windlass.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;

@CommandLine.Command(name = "completion", description = "Print a script that completes the commands in bash and zsh.")
final class CompletionCommand extends Subcommand {
    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    public Integer call() {
        CommandLine.Model.CommandSpec root = requireNonNull(spec).root();
        // Left to itself zsh completes paths properly. Given them, it ends a folder's name with a space.
        terminal()
                .out()
                .print(AutoComplete.bash(root.name(), root.commandLine())
                        .replace("compgen -f", "[ -n \"${ZSH_VERSION:-}\" ] || compgen -f"));
        return 0;
    }
}
