package org.windlass.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.windlass.core.inspect.Inspection;
import org.windlass.core.inspect.Inspector;
import org.windlass.core.output.ResultsJson;
import org.windlass.host.plugin.PluginHost;
import picocli.CommandLine;

@CommandLine.Command(name = "inspect", description = "Say what a data file holds, as Windlass reads it.")
final class InspectCommand extends Subcommand {
    @CommandLine.Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "The file, or the files of one series. FILE#NAME chooses a workbook's sheet.")
    List<String> files = new ArrayList<>();

    @CommandLine.Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A key that a project would give with the file, as in date_order=day-first. May be repeated.")
    List<String> overrides = new ArrayList<>();

    @CommandLine.Option(names = "--json", description = "Print JSON in place of the summary.")
    boolean json;

    @Override
    public Integer call() {
        try (PluginHost host = program().host()) {
            Inspection inspection = new Inspector(Path.of(""), files, overrides, host.catalog()).inspect();
            terminal().warnings(inspection.findings());
            if (json) {
                terminal().out().print(ResultsJson.of(inspection));
            } else {
                InspectionText.of(inspection).forEach(terminal()::result);
            }
        }
        return 0;
    }
}
