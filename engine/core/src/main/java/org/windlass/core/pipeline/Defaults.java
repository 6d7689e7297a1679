package org.windlass.core.pipeline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.windlass.api.results.Provenance;
import org.windlass.api.results.Stage;
import org.windlass.api.stage.Exporter;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.ExceedanceOptions;
import org.windlass.core.read.Station;
import org.windlass.host.options.Binder;
import org.windlass.host.plugin.ExtensionPoints;

/** Lists each default of the project file that had an effect as an assumption. */
final class Defaults {
    private Defaults() {}

    /** {@code screened} is whether the site conditions were. {@code idle} holds the keys of blocks that came to nothing. */
    static void list(Site site, boolean screened, Set<String> idle, Journal journal) {
        Map<String, String> methods = new HashMap<>();
        site.selected().stream()
                .filter(one -> one.key().endsWith("]"))
                .forEach(one -> methods.put(one.key(), one.method().id()));
        for (Binder.Bound bound : site.settings()) {
            Provenance.Setting setting = bound.setting();
            // The place in a list tells a reader nothing, and the method does.
            String block = setting.key().replaceFirst("\\.[^.]*$", "");
            String method = methods.get(block);
            String sentence = method == null
                    ? setting.key() + " is " + setting.value() + " by default. " + bound.doc()
                    : setting.key().endsWith(".method")
                            ? setting.key().replaceFirst("\\[.*", "") + " holds " + method + " by default."
                            : setting.key() + " is " + setting.value() + " by default, for " + method + ". "
                                    + bound.doc();
            if (setting.byDefault() && !idle.contains(block)) {
                stageThatUsed(setting.key(), site, screened)
                        .ifPresent(stage -> journal.at(stage).assumption(sentence));
            }
        }
    }

    /** Those that the project selects for a stage that ran, its own exporters, and some others, in the order of the calculation. */
    static List<Provenance.UsedMethod> methods(Site site, boolean screened, List<Provenance.UsedMethod> others) {
        boolean ownExports = site.settings().stream()
                .map(Binder.Bound::setting)
                .anyMatch(setting -> setting.key().startsWith("exports") && !setting.byDefault());
        return Stream.concat(
                        site.selected().stream()
                                .filter(one -> one.point() == Exporter.class
                                        ? ownExports
                                        : stageThatUsed(one.key(), site, screened)
                                                .isPresent())
                                .map(one -> one.method().usedAt(one.point())),
                        others.stream())
                .distinct()
                .sorted(Comparator.comparingInt(used -> ExtensionPoints.names().indexOf(used.point())))
                .toList();
    }

    private static Optional<Stage> stageThatUsed(String key, Site site, boolean screened) {
        boolean farm = !site.turbines().isEmpty();
        boolean series = site.masts().stream().anyMatch(mast -> mast.station() instanceof Station.Measured);
        boolean densityGiven = site.project().energy().airDensityKgM3() != null;
        return switch (key.split("[.\\[]", -1)[0]) {
            case "masts" -> used(series, Stage.READ);
            case "quality" -> used(series, Stage.CLEAN);
            case "profile" -> used(!site.masts().stream().allMatch(Site.Source::isAtlas), Stage.PROFILE);
            case "screening", "mcp" ->
                used(site.masts().stream().anyMatch(mast -> mast.screening() != null), Stage.LONG_TERM);
            case "flow" -> used(true, Stage.FLOW);
            case "terrain", "maps" -> used(true, Stage.FLOW);
            case "mast_weights" -> used(site.masts().size() > 1, Stage.FLOW);
            case "wake", "neighbours" -> used(farm, Stage.ENERGY);
            case "energy" ->
                key.equals("energy.hourly_by_turbine")
                        ? Optional.empty()
                        : used(key.startsWith("energy.air_density.") ? !densityGiven : farm, Stage.ENERGY);
            // That an item with a percent is of the method fixed assumes nothing.
            case "losses" -> used(farm && !key.endsWith(".method"), Stage.LOSSES);
            case "uncertainty" -> used(!key.endsWith(".method"), Stage.UNCERTAINTY);
            case "loss_combination" -> used(farm, Stage.LOSSES);
            case "exceedance" ->
                used(
                        farm
                                && (key.equals("exceedance.combine")
                                        || site.project().exceedance().combine()
                                                == ExceedanceOptions.Combination.MONTE_CARLO),
                        Stage.UNCERTAINTY);
            case "site_conditions" -> used(screened, Stage.SITE_CONDITIONS);
            case "default_uncertainty" -> used(true, Stage.UNCERTAINTY);
            case "exports", "flow_cases" -> Optional.empty();
            default -> used(true, Stage.READ);
        };
    }

    private static Optional<Stage> used(boolean used, Stage stage) {
        return used ? Optional.of(stage) : Optional.empty();
    }
}
