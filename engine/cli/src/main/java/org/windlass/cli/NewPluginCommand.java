package org.windlass.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.host.plugin.Declarations;
import org.windlass.host.plugin.ExtensionPoints;
import org.windlass.host.plugin.Installed;
import org.windlass.host.plugin.PluginHost;
import picocli.CommandLine;

@CommandLine.Command(name = "new-plugin", description = "Write a Maven project with a working method and its test.")
final class NewPluginCommand extends Subcommand {
    private static final int LONGEST_ID = 60;

    static final class Points implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ExtensionPoints.names().iterator();
        }
    }

    @CommandLine.Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path folder = Path.of("");

    @CommandLine.Option(
            names = "--point",
            required = true,
            paramLabel = "POINT",
            completionCandidates = Points.class,
            description = "The extension point: ${COMPLETION-CANDIDATES}.")
    String point = "";

    @CommandLine.Option(
            names = "--id",
            required = true,
            paramLabel = "NAME",
            description = "The id of the method and of its plugin, such as acme-ratio.")
    String id = "";

    @Override
    public Integer call() {
        ExtensionPoints.Point chosen = ExtensionPoints.named(point, new Location("--point", 0));
        checkId(chosen);
        PluginProject project = new PluginProject(chosen.name(), id);
        project.writeTo(folder, program().sdk());
        terminal()
                .result("Wrote a plugin with the " + chosen.name() + " method " + id + ": "
                        + folder.resolve(project.source()));
        terminal()
                .result("Build it with mvn verify in " + folder + ". Then give --plugins " + folder.resolve("target")
                        + " to any command.");
        return 0;
    }

    private void checkId(ExtensionPoints.Point chosen) {
        Location at = new Location("--id", 0);
        if (id.length() > LONGEST_ID || !Declarations.isId(id)) {
            throw new InputException(
                    at,
                    Words.quote(id) + " cannot be an id.",
                    "Write up to " + LONGEST_ID
                            + " lower-case letters and digits, with hyphens between words, such as acme-ratio.");
        }
        try (PluginHost host = program().quietHost()) {
            Stream.concat(
                            host.catalog().at(chosen.type()).stream()
                                    .filter(method -> method.id().equals(id))
                                    .map(Installed::plugin),
                            host.catalog().plugins().stream()
                                    .filter(plugin -> plugin.id().equals(id)))
                    .findFirst()
                    .ifPresent(owner -> {
                        throw new InputException(
                                at,
                                "The plugin " + owner.id() + " already has the id " + id + ".",
                                "Choose another, such as one that starts with your firm's name.");
                    });
        }
    }
}
