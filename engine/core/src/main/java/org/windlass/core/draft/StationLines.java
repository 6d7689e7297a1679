package org.windlass.core.draft;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.map.Atlas;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.MastReader;
import org.windlass.api.read.Sensor;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;
import org.windlass.core.clean.CleaningLog;
import org.windlass.core.series.Gauge;
import org.windlass.io.text.Stamps;

/** Writes the masts and the references. */
final class StationLines {
    private static final double ATLAS_PROBE_M = 100;

    /** A mast as it was written. Its position is null while the user has yet to give it. */
    record Written(
            String name,
            @Nullable Position position,
            @Nullable Double topM) {}

    private final Survey survey;
    private final YamlText yaml;
    private final List<Campaign> masts;
    private final List<Campaign> references;
    private final Names names = new Names();
    private final Set<String> used = new HashSet<>();

    StationLines(Survey survey, YamlText yaml) {
        this.survey = survey;
        this.yaml = yaml;
        List<Campaign> all = Campaign.of(survey);
        references = all.stream()
                .filter(campaign -> all.stream().anyMatch(campaign::couldBeReferenceOf))
                .toList();
        // A mast that a log is about comes first, since it is likely the main one.
        masts = all.stream()
                .filter(campaign -> !references.contains(campaign))
                .sorted(Comparator.comparing(campaign -> logsOf(campaign).isEmpty()))
                .toList();
    }

    boolean isEmpty() {
        return masts.isEmpty() && survey.climates.isEmpty() && survey.atlases.isEmpty();
    }

    /** The first place that a mast's files give. */
    Optional<LatLon> place() {
        return Stream.of(
                        masts.stream().map(this::placeOf),
                        survey.climates.stream()
                                .map(climate ->
                                        Optional.ofNullable(climate.content().place())),
                        atlases().stream()
                                .map(atlas ->
                                        Optional.ofNullable(atlas.content().place())))
                .flatMap(places -> places.flatMap(Optional::stream))
                .findFirst();
    }

    /** {@code toMap} gives nothing without a map, or off it. A lone mast without a map or a layout may stand at the origin. {@code landmark} follows the request for a position. */
    List<Written> write(Function<LatLon, Optional<Position>> toMap, boolean mayStandAnywhere, String landmark) {
        boolean atOrigin = mayStandAnywhere
                && masts.size() + survey.climates.size() + atlases().size() == 1;
        List<Written> written = new ArrayList<>();
        yaml.heading("Where the wind is known. Several masts share each turbine and probe by their distance.");
        yaml.line("masts:");
        for (Campaign mast : masts) {
            Optional<Survey.Found<MastReader.Description>> description = descriptionOf(mast);
            String name = name(description
                    .map(found -> found.content().name())
                    .filter(given -> !given.isBlank())
                    .orElse(Names.shared(mast.paths(), "mast")));
            Position position = position(placeOf(mast).flatMap(toMap).orElse(null), name, atOrigin, landmark);
            series(mast, name, description.orElse(null));
            written.add(new Written(
                    name,
                    position,
                    description
                            .map(found -> found.content().sensors().stream()
                                    .filter(sensor -> sensor.measures() == Quantity.SPEED)
                                    .map(Sensor::heightM))
                            .orElseGet(() -> mast.gauges().stream()
                                    .filter(Gauge::isWind)
                                    .map(Gauge::heightM)
                                    .filter(Objects::nonNull))
                            .max(Double::compare)
                            .orElse(null)));
        }
        for (Survey.Found<ClimateReader.Climate> climate : survey.climates) {
            String name = name(Names.stem(climate.path()));
            Position position = position(
                    Optional.ofNullable(climate.content().place())
                            .flatMap(toMap)
                            .orElse(null),
                    name,
                    atOrigin,
                    landmark);
            yaml.line("    data: " + YamlText.quoted(climate.path()), "a ready wind climate");
            if (climate.content().heightM() == null) {
                yaml.missing("    height_m:", "the height above the ground for which " + name + " holds.");
            }
            written.add(new Written(name, position, climate.content().heightM()));
        }
        for (Survey.Found<Atlas> atlas : atlases()) {
            String name = name(Names.stem(atlas.path()));
            Position position = position(
                    Optional.ofNullable(atlas.content().place()).flatMap(toMap).orElse(null), name, atOrigin, landmark);
            yaml.line("    data: " + YamlText.quoted(atlas.path()), "a wind atlas, which stands in for a mast");
            written.add(new Written(name, position, ATLAS_PROBE_M));
        }
        references();
        comparisons();
        Stream.concat(survey.descriptions.stream(), survey.logs.stream())
                .map(Survey.Found::path)
                .distinct()
                .filter(path -> !used.contains(path))
                .forEach(path -> survey.unused.add(
                        new Survey.Unused(path, "It fits the columns and the dates of no series here.")));
        return written;
    }

    /** They serve only where nothing was measured. */
    private List<Survey.Found<Atlas>> atlases() {
        return masts.isEmpty() && survey.climates.isEmpty() ? survey.atlases : List.of();
    }

    private void comparisons() {
        if (atlases().size() < survey.atlases.size()) {
            yaml.heading("Wind atlases to hold the masts against. They change no result.");
            yaml.line("comparisons:");
            survey.atlases.forEach(atlas -> yaml.line("  - data: " + YamlText.quoted(atlas.path())));
        }
    }

    private void references() {
        yaml.heading("Long series that correct the measured years to the long term."
                + (references.isEmpty() ? " None was found; ERA5 as NetCDF will do." : ""));
        if (references.isEmpty()) {
            yaml.comment("references:");
            yaml.comment("  - {name: ERA5, data: era5/*.nc}");
            return;
        }
        yaml.guess("references:", "these are references, and no masts, for their length and step");
        for (Campaign reference : references) {
            series(
                    reference,
                    name(Names.shared(reference.paths(), folderOf(reference).orElse("reference"))),
                    descriptionOf(reference).orElse(null));
        }
    }

    private static Optional<String> folderOf(Campaign campaign) {
        List<String> parts = List.of(campaign.paths().get(0).split("/", -1));
        return parts.size() > 1 ? Optional.of(parts.get(parts.size() - 2)) : Optional.empty();
    }

    private String name(String wanted) {
        String name = names.unique(wanted);
        yaml.line("  - name: " + YamlText.quoted(name));
        return name;
    }

    private @Nullable Position position(@Nullable Position known, String name, boolean atOrigin, String landmark) {
        if (known != null) {
            yaml.line("    position: " + ProjectDraft.spell(known), "from the latitude and longitude in its files");
            return known;
        }
        if (atOrigin) {
            yaml.guess(
                    "    position: [0, 0]",
                    "no file gives it. With a layout, write [east, north] in the layout's metres.");
            return new Position(0, 0);
        }
        yaml.missing("    position:", "where " + name + " stands, as [east, north] in metres." + landmark);
        return null;
    }

    private void series(Campaign campaign, String name, Survey.@Nullable Found<MastReader.Description> description) {
        SeriesFile first = campaign.first();
        String span = Stamps.utc(campaign.fromS()).substring(0, 10) + " to "
                + Stamps.utc(campaign.untilS() - 1).substring(0, 10) + " in steps of "
                + Stamps.step(first.time().stepS());
        String data = "    data: " + list(Names.patterns(campaign.paths(), survey.paths));
        if (campaign.files().size() == 1) {
            yaml.line(data, span);
        } else {
            yaml.guess(data, campaign.files().size() + " files of one place, for their like columns; " + span);
        }
        if (campaign.files().stream().anyMatch(file -> !file.zoneKnown())
                && (description == null || description.content().zone() == null)) {
            yaml.missing(
                    "    time_zone:",
                    "the clock of " + name
                            + ", such as UTC or \"+01:00\". Write a zone such as Europe/Berlin only if it follows summer time.");
        }
        if (first.format().equals("delimited")
                && (description == null || description.content().stamps() == null)) {
            yaml.guess("    stamps: start", "write end if a stamp closes its interval");
        }
        // A file of one day cannot show the order of its dates, so one doubt is enough to ask.
        campaign.files().stream()
                .map(SeriesFile::doubt)
                .filter(Objects::nonNull)
                .collect(Collectors.toMap(
                        SeriesFile.Doubt::key, SeriesFile.Doubt::remedy, (one, other) -> one, TreeMap::new))
                .forEach((key, remedy) ->
                        yaml.missing("    " + key + ":", "the files of " + name + " are ambiguous. " + remedy));
        if (description == null) {
            SensorLines.write(campaign, yaml);
        } else {
            used.add(description.path());
            yaml.guess(
                    "    description: " + YamlText.quoted(description.path()),
                    "it describes these columns, and gives their heights and booms");
        }

        List<String> logs = logsOf(campaign);
        used.addAll(logs);
        if (!logs.isEmpty()) {
            yaml.guess("    cleaning_log: " + list(logs), "for its sensors and dates");
        }
    }

    private Optional<LatLon> placeOf(Campaign campaign) {
        return descriptionOf(campaign)
                .map(found -> found.content().place())
                .or(() -> Optional.ofNullable(campaign.first().place()));
    }

    /** One that knows more than half of the wind's columns. */
    private Optional<Survey.Found<MastReader.Description>> descriptionOf(Campaign campaign) {
        Set<String> winds = campaign.first().winds();
        return survey.descriptions.stream()
                .filter(found -> 2
                                * found.content().sensors().stream()
                                        .map(Sensor::column)
                                        .distinct()
                                        .filter(winds::contains)
                                        .count()
                        > winds.size())
                .findFirst();
    }

    private List<String> logsOf(Campaign campaign) {
        Series empty = new Series(
                new TimeAxis(0, 1, 0),
                campaign.gauges().stream()
                        .map(gauge -> new Channel(gauge.name(), gauge.measures(), 0, Column.of()))
                        .toList());
        return survey.logs.stream()
                .filter(log -> log.content().entries().stream()
                        .anyMatch(entry -> campaign.overlaps(entry.fromS(), entry.untilS())
                                && !CleaningLog.sensors(entry.sensor(), empty).isEmpty()))
                .map(Survey.Found::path)
                .toList();
    }

    private static String list(List<String> values) {
        String items = values.stream().map(YamlText::quoted).collect(joining(", "));
        return values.size() == 1 ? items : "[" + items + "]";
    }
}
