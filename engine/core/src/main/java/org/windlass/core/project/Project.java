package org.windlass.core.project;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Inline;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.Problems;
import org.windlass.api.stage.Exporter;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.host.options.Choice;
import org.windlass.host.options.DefaultMethod;
import org.windlass.io.table.DecimalMark;

/** The top level of a project file. */
public record Project(
        @Option(doc = "The version of the project file's format.", min = 1, max = 1)
        int format,

        @Option(doc = "The title of the report. Without it, the name of the first mast.") @Nullable
        String name,

        @Option(doc = "Plugins that must be installed, and in which versions.", byDefault = "[]")
        List<Requirement> requires,

        @Inline MapKeys map,

        @Option(doc = "The site's latitude, where there is no crs.", min = -90, max = 90) @Nullable
        Double latitudeDeg,

        @Option(
                doc =
                        "The site's own clock, for the hours of curtailment and of the energy tables. Without it, the mast's.")
        @Nullable
        ZoneId timeZone,

        @Option(doc = "Settles numbers such as 1,234 in a data file that does not show its decimal mark.") @Nullable
        DecimalMark decimalMark,

        @Option(doc = "Places where the wind is known.") List<Mast> masts,
        @Option(doc = "Long-term series.", byDefault = "[]") List<Reference> references,
        @Option(doc = "The ground.", byDefault = "{}") Terrain terrain,

        @Inline FarmFiles farm,

        @Option(doc = "Where turbines may stand.", byDefault = "{}")
        Constraints constraints,

        @Option(doc = "The part of the data to use, and changes to the whole layout.", byDefault = "{}")
        Use use,

        @Option(doc = "Points at which to report the wind.", byDefault = "[]")
        List<Probe> probes,

        @Option(doc = "Maps of the long-term wind.", byDefault = "[]")
        List<MapOrder> maps,

        @Option(doc = "Atlases and maps of wind to hold the masts against.", byDefault = "[]")
        List<Comparison> comparisons,

        @Option(
                doc = "A rule that flags faulty records.",
                byDefault = "[range, availability, icing, stuck, dead-cup, deviation, spike, tower-shadow, pair]")
        List<Choice<QualityRule<?>>> quality,

        @Option(doc = "How the wind is carried to other heights.", byDefault = "{}") @DefaultMethod("auto")
        Choice<ProfileModel<?>> profile,

        @Option(doc = "The limits by which references are judged.", byDefault = "{}")
        ScreeningOptions screening,

        @Option(doc = "How the wind is corrected to the long term.", byDefault = "{}") @DefaultMethod("auto")
        Choice<McpMethod<?>> mcp,

        @Option(
                doc = "How the wind is carried across the site. Where the terrain has maps, the default is linear.",
                byDefault = "{}")
        @DefaultMethod(value = "flat", varies = true)
        Choice<FlowModel<?>> flow,

        @Option(doc = "How several masts share a point, by their distance from it.", byDefault = "inverse-square")
        MastWeights mastWeights,

        @Option(doc = "The wakes.", byDefault = "{}") WakeOptions wake,

        @Option(doc = "Steady winds in which to give each turbine's speed and power.", byDefault = "[]")
        List<FlowCaseOrder> flowCases,

        @Option(doc = "How wind becomes energy.", byDefault = "{}")
        EnergyOptions energy,

        @Option(doc = "Losses after wakes.", byDefault = "[]")
        List<LossItem> losses,

        @Option(
                doc = "Whether each loss is a share of what the others leave, or of the gross energy.",
                byDefault = "multiply")
        LossCombination lossCombination,

        @Option(doc = "Terms of uncertainty, beside the default ones or in their place.", byDefault = "[]")
        List<UncertaintyItem> uncertainty,

        @Option(
                doc = "A term of uncertainty that applies unless the project has one of the same source.",
                byDefault =
                        "[measurement, atlas, historical, season, future, vertical, horizontal, jackknife, wakes, losses, power-curve, metering]")
        List<Choice<UncertaintyModel<?>>> defaultUncertainty,

        @Option(doc = "From the terms of uncertainty to P75, P90 and other levels.", byDefault = "{}")
        ExceedanceOptions exceedance,

        @Option(doc = "The screening of each turbine's site against IEC 61400-1.", byDefault = "{}")
        ConditionOptions siteConditions,

        @Option(doc = "The farm's real production, to hold P50 against.") @Nullable
        Metered metered,

        @Option(doc = "Further files to write among the results.", byDefault = "[tab, lib, geotiff, wrg, geojson, kml]")
        List<Choice<Exporter<?>>> exports,

        @Option(doc = "What windlass study varies.", byDefault = "{}")
        StudyOptions study,

        Location location) {

    public Project {
        Problems problems = new Problems();
        if (masts.isEmpty()) {
            problems.add(location, "The project has no mast.", "Add a mast, or a ready wind climate, under masts.");
        }
        Stream.<List<? extends Named>>of(
                        masts,
                        references,
                        probes,
                        maps.stream().map(MapOrder::title).toList())
                .forEach(items -> Named.checkUnique(items, problems));
        problems.throwIfAny();
    }
}
