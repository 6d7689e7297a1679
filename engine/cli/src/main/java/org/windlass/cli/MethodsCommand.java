package org.windlass.cli;

import java.util.HashSet;
import java.util.Set;
import org.windlass.api.Configurable;
import org.windlass.api.Method;
import org.windlass.host.options.Key;
import org.windlass.host.plugin.ExtensionPoints;
import org.windlass.host.plugin.Installed;
import org.windlass.host.plugin.PluginHost;
import picocli.CommandLine;

@CommandLine.Command(name = "methods", description = "List the installed methods, with their options.")
final class MethodsCommand extends Subcommand {
    @Override
    public Integer call() {
        try (PluginHost host = program().host()) {
            for (ExtensionPoints.Point point : ExtensionPoints.ALL) {
                terminal().result(point.name());
                host.catalog().at(point.type()).forEach(this::list);
                terminal().result("");
            }
        }
        return 0;
    }

    private void list(Installed<? extends Method> installed) {
        terminal().result("  " + installed.id() + " (" + installed.plugin().id() + ")");
        terminal().result("    " + installed.method().description());
        if (installed.method() instanceof Configurable<?> method) {
            listKeys(method.optionsType(), "    ", Set.of());
        }
    }

    /** {@code above} ends the listing of a record that holds itself. */
    private void listKeys(Class<?> block, String indent, Set<Class<?>> above) {
        Set<Class<?>> path = new HashSet<>(above);
        if (!path.add(block)) {
            return;
        }
        for (Key key : Key.of(block)) {
            String byDefault = key.option().byDefault();
            terminal()
                    .result(indent + "- " + key.name() + ": " + key.accepts() + "; "
                            + (byDefault.isEmpty()
                                    ? (key.isNullable() ? "optional" : "required")
                                    : "default " + byDefault)
                            + ". " + key.option().doc());
            key.block().ifPresent(inner -> listKeys(inner, indent + "  ", path));
        }
    }
}
