package org.windlass.host.plugin;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Method;
import org.windlass.api.Problem;
import org.windlass.api.Words;
import org.windlass.io.text.Suggestions;

/** The installed methods. An id that two of them claim at one extension point selects neither. */
public final class Catalog {
    private final List<Installed<Method>> methods;
    private final List<Problem> problems;

    public Catalog(List<Installed<Method>> methods, List<Problem> loadProblems) {
        this.methods =
                methods.stream().sorted(Comparator.comparing(Installed::id)).toList();
        List<Problem> all = new ArrayList<>(loadProblems);
        for (ExtensionPoints.Point point : ExtensionPoints.ALL) {
            at(point.type()).stream()
                    .map(Installed::id)
                    .distinct()
                    .forEach(id -> clash(point.type(), id).ifPresent(all::add));
        }
        problems = List.copyOf(all);
    }

    /** Plugins that were left out, and ids that are claimed twice. */
    public List<Problem> problems() {
        return problems;
    }

    public List<LoadedPlugin> plugins() {
        return methods.stream()
                .map(Installed::plugin)
                .distinct()
                .sorted(Comparator.comparing(LoadedPlugin::id))
                .toList();
    }

    /** The methods of one extension point, by id. */
    public <M> List<Installed<M>> at(Class<M> point) {
        return methods.stream()
                .filter(installed -> point.isInstance(installed.method()))
                .map(installed -> new Installed<>(installed.id(), point.cast(installed.method()), installed.plugin()))
                .toList();
    }

    /** The one method of this id, or an error at the place that asked for it. */
    public <M> Installed<M> find(Class<M> point, String id, Location askedAt) {
        Optional<Problem> clash = clash(point, id);
        if (clash.isPresent()) {
            throw new InputException(askedAt, clash.get().cause(), clash.get().remedy());
        }
        List<Installed<M>> installed = at(point);
        List<String> ids = installed.stream().map(Installed::id).distinct().toList();
        return installed.stream()
                .filter(method -> method.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        askedAt,
                        "No " + ExtensionPoints.of(point).name() + " method " + Words.quote(id) + " is installed.",
                        Suggestions.didYouMean(id, ids)
                                + (ids.isEmpty() ? "Add" : "Choose one of " + Words.list(ids) + ", or add")
                                + " the plugin that has it with --plugins."));
    }

    private Optional<Problem> clash(Class<?> point, String id) {
        List<LoadedPlugin> claimants = at(point).stream()
                .filter(method -> method.id().equalsIgnoreCase(id))
                .map(Installed::plugin)
                .toList();
        if (claimants.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(new Problem(
                null,
                "The " + ExtensionPoints.of(point).name() + " method " + id + " is claimed by "
                        + claimants.stream()
                                .map(plugin -> plugin.id() + " (" + plugin.jar() + ")")
                                .collect(joining(" and by "))
                        + ", so none of them can be used for it.",
                "Remove one of the plugins, or have its author change the id."));
    }
}
