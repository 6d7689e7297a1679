package org.windlass.core.project;

import com.github.zafarkhaja.semver.Version;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.host.plugin.LoadedPlugin;
import org.windlass.io.text.Suggestions;

/** One entry of {@code requires}. It loads nothing, and only refuses a Windlass that lacks the plugin. */
public record Requirement(
        @Option(doc = "The plugin's id, as windlass plugins lists it.")
        String plugin,

        @Option(
                doc = "The only version that will do, such as 1.2.0.",
                unless = {"from", "until"})
        @Nullable
        String version,

        @Option(doc = "The first version that will do.") @Nullable
        String from,

        @Option(doc = "The first version that is too new.") @Nullable
        String until,

        Location location) {

    public Requirement {
        for (String text : Arrays.asList(version, from, until)) {
            if (text != null && Version.tryParse(text, false).isEmpty()) {
                throw new InputException(
                        Words.quote(text) + " is not a version.",
                        "Write one such as 1.2.0. For a range, give from and until.");
            }
        }
        if (from != null && until != null && !Version.parse(from, false).isLowerThan(Version.parse(until, false))) {
            throw new InputException(
                    "No version is from " + from + " until " + until + ".",
                    "Make until later than from, or give version alone.");
        }
    }

    /** The installed plugin that meets it. */
    public LoadedPlugin metBy(List<LoadedPlugin> plugins) {
        LoadedPlugin found = plugins.stream()
                .filter(one -> one.id().equalsIgnoreCase(plugin))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        location,
                        "The project requires the plugin " + Words.quote(plugin) + ", which is not installed.",
                        Suggestions.didYouMean(
                                        plugin,
                                        plugins.stream().map(LoadedPlugin::id).toList())
                                + "Add the folder of its jar with --plugins."));
        Optional<Version> installed = Version.tryParse(found.version(), false);
        BiPredicate<@Nullable String, IntPredicate> holds = (bound, order) -> bound == null
                || installed
                        .filter(have -> order.test(have.compareToIgnoreBuildMetadata(Version.parse(bound, false))))
                        .isPresent();
        if (!(holds.test(version, order -> order == 0)
                && holds.test(from, order -> order >= 0)
                && holds.test(until, order -> order < 0))) {
            throw new InputException(
                    location,
                    "The project requires the plugin " + found.id() + (version == null ? "" : " " + version)
                            + (from == null ? "" : " from " + from) + (until == null ? "" : " until " + until)
                            + ", but " + found.jar() + " is version " + found.version() + ".",
                    "Install a version that fits. If you accept that the results may differ, change requires.");
        }
        return found;
    }
}
