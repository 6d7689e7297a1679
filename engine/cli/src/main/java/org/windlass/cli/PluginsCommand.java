package org.windlass.cli;

import java.util.List;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.ExtensionPoints;
import org.windlass.host.plugin.Installed;
import org.windlass.host.plugin.LoadedPlugin;
import org.windlass.host.plugin.PluginHost;
import picocli.CommandLine;

@CommandLine.Command(name = "plugins", description = "List the installed plugins. Exits with 2 if one cannot be used.")
final class PluginsCommand extends Subcommand {
    @Override
    public Integer call() {
        try (PluginHost host = program().quietHost()) {
            Catalog catalog = host.catalog();
            for (LoadedPlugin plugin : catalog.plugins()) {
                terminal().result(plugin.id() + " " + plugin.version() + " (" + plugin.jar() + ")");
                if (!plugin.description().isBlank()) {
                    terminal().result("  " + plugin.description());
                }
                for (ExtensionPoints.Point point : ExtensionPoints.ALL) {
                    List<String> ids = catalog.at(point.type()).stream()
                            .filter(method -> method.plugin().equals(plugin))
                            .map(Installed::id)
                            .toList();
                    if (!ids.isEmpty()) {
                        terminal().result("  " + point.name() + ": " + String.join(", ", ids));
                    }
                }
            }
            terminal().problems("", catalog.problems());
            return catalog.problems().isEmpty() ? 0 : Windlass.FAULT_IN_INPUT;
        }
    }
}
