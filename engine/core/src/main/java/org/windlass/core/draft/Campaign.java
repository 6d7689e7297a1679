package org.windlass.core.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windlass.api.read.Stamp;
import org.windlass.api.wind.TimeAxis;
import org.windlass.core.read.ProjectMap;
import org.windlass.core.series.Gauge;

/** The files that seem to be of one mast or reference. */
final class Campaign {
    private static final double SAME_PLACE_KM = 1;
    private static final int HOUR_S = 3600;
    private static final Pattern MAST_NUMBER =
            Pattern.compile("(?i)(?<![a-z\\d])(?:m|mm|mast|met|lidar)[ _-]?(\\d{1,2})(?!\\d)");

    /** The formats of modelled wind. */
    private static final Set<String> MODELS = Set.of("netcdf", "vortex");

    private final List<SeriesFile> files = new ArrayList<>();

    private Campaign(SeriesFile first) {
        files.add(first);
    }

    /** Of copies in several formats, the one that says most of itself is kept, and the others go among the unused. */
    static List<Campaign> of(Survey survey) {
        List<Campaign> campaigns = new ArrayList<>();
        List<SeriesFile> kept = new ArrayList<>();
        for (SeriesFile file : survey.series.stream()
                .sorted(Comparator.comparing((SeriesFile one) -> !one.zoneKnown())
                        .thenComparing(one -> one.stamps() != Stamp.START))
                .toList()) {
            Optional<SeriesFile> original = kept.stream()
                    .filter(other -> other.time().size() == file.time().size()
                            && Math.abs(other.time().firstS() - file.time().firstS()) < 24 * HOUR_S - 1
                            && other.repeats(file))
                    .findFirst();
            if (original.isPresent()) {
                survey.unused.add(new Survey.Unused(
                        file.path(), "It repeats " + original.get().path() + "."));
                continue;
            }
            kept.add(file);
            campaigns.stream()
                    .filter(campaign -> campaign.takes(file))
                    .findFirst()
                    .ifPresentOrElse(campaign -> campaign.files.add(file), () -> campaigns.add(new Campaign(file)));
        }
        campaigns.sort(Comparator.comparingDouble(Campaign::years)
                .reversed()
                .thenComparing(campaign -> campaign.first().path()));
        return campaigns;
    }

    /** Files that share no time belong together if their folders' names differ at most in digits, and their columns or their own names are alike. */
    private boolean takes(SeriesFile file) {
        SeriesFile first = first();
        if (!file.format().equals(first.format())
                || file.time().stepS() != first.time().stepS()
                || Collections.disjoint(file.winds(), first.winds())
                || (file.place() != null
                        && first.place() != null
                        && ProjectMap.distanceKm(file.place(), first.place()) > SAME_PLACE_KM)) {
            return false;
        }
        List<Boolean> agreements =
                files.stream().flatMap(other -> file.agreesWith(other).stream()).toList();
        return agreements.isEmpty()
                ? withoutDigits(file.folder()).equals(withoutDigits(first.folder()))
                        && !areNumberedMasts(file, first)
                        && (file.winds().equals(first.winds())
                                || withoutDigits(file.stem()).equals(withoutDigits(first.stem())))
                : !agreements.contains(false);
    }

    /** As M1 and M2, or mast_1_2020 and mast_2_2021. */
    private static boolean areNumberedMasts(SeriesFile one, SeriesFile other) {
        return Stream.of(one, other)
                        .map(file -> MAST_NUMBER.matcher(file.stem()))
                        .filter(Matcher::find)
                        .map(found -> found.group(1))
                        .distinct()
                        .count()
                > 1;
    }

    private static String withoutDigits(String name) {
        return name.replaceAll("\\d", "");
    }

    SeriesFile first() {
        return files.get(0);
    }

    List<SeriesFile> files() {
        return files;
    }

    List<String> paths() {
        return files.stream().map(SeriesFile::path).sorted().toList();
    }

    /** Those of all files, each once. */
    List<Gauge> gauges() {
        Map<String, Gauge> byName = new LinkedHashMap<>();
        files.forEach(file ->
                file.gauges().forEach(gauge -> byName.putIfAbsent(gauge.name().toLowerCase(Locale.ROOT), gauge)));
        return List.copyOf(byName.values());
    }

    long fromS() {
        return files.stream().mapToLong(file -> file.time().firstS()).min().orElseThrow();
    }

    long untilS() {
        return files.stream().mapToLong(file -> file.time().endS()).max().orElseThrow();
    }

    double years() {
        return (untilS() - fromS()) / TimeAxis.YEAR_S;
    }

    boolean overlaps(long otherFromS, long otherUntilS) {
        return otherFromS < untilS() && fromS() < otherUntilS;
    }

    /** Modelled wind is the reference of measured wind. Else a reference has the longer step and a record at least as long, or a record half as long again at an hourly step. */
    boolean couldBeReferenceOf(Campaign mast) {
        if (MODELS.contains(first().format()) != MODELS.contains(mast.first().format())) {
            return MODELS.contains(first().format());
        }
        int stepS = first().time().stepS();
        return stepS >= HOUR_S / 2
                && ((stepS > mast.first().time().stepS() && years() >= mast.years()) || years() > 1.5 * mast.years());
    }
}
