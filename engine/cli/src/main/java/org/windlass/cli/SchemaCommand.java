package org.windlass.cli;

import org.windlass.core.schema.ProjectSchema;
import org.windlass.host.plugin.PluginHost;
import picocli.CommandLine;

@CommandLine.Command(
        name = "schema",
        description = "Print the project file's JSON Schema, with the installed methods, for editors.")
final class SchemaCommand extends Subcommand {
    @Override
    public Integer call() {
        try (PluginHost host = program().host()) {
            terminal().out().println(ProjectSchema.of(host.catalog()).toPrettyString());
        }
        return 0;
    }
}
