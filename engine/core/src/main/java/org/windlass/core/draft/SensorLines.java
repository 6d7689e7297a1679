package org.windlass.core.draft;

import java.util.List;
import java.util.StringJoiner;
import org.windlass.api.Words;
import org.windlass.api.read.Unit;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;
import org.windlass.core.series.Gauge;

/** Writes the sensors that the names of columns suggest. */
final class SensorLines {

    private SensorLines() {}

    static void write(Campaign campaign, YamlText yaml) {
        List<Gauge> gauges = campaign.gauges();
        boolean defined = gauges.stream().allMatch(gauge -> gauge.basis() == Gauge.Basis.FORMAT);
        if (defined && gauges.stream().anyMatch(gauge -> gauge.isWind() && gauge.heightM() != null)) {
            yaml.line(
                    "    ",
                    "The files define their sensors: "
                            + Words.list(gauges.stream().map(Gauge::name).toList()) + ".");
            return;
        }
        yaml.line(
                "    sensors:",
                "Heights are above the ground. Add boom_deg to paired cups, and unit where it is not m/s, deg, C, hPa or %.");
        for (Gauge gauge : gauges) {
            boolean warm =
                    campaign.files().stream().anyMatch(file -> file.warm().contains(gauge.name()))
                            && gauge.means().unit(Unit.of(gauge.measures())).isEmpty();
            Double heightM = gauge.heightM();
            boolean onBoom = gauge.isWind() || gauge.measures() == Quantity.DIRECTION;
            String entry = entry(
                    gauge,
                    heightM != null ? Words.plain(heightM) : onBoom ? "" : Words.plain(Gauge.SCREEN_HEIGHT_M),
                    warm);
            if (heightM == null
                    && onBoom
                    && gauges.stream()
                            .anyMatch(other -> other.measures() == gauge.measures() && other.heightM() != null)) {
                yaml.line("      ", entry + " has no height in its name. To use it, give one.");
            } else if (heightM == null && onBoom) {
                yaml.missing(
                        "      " + entry,
                        "the height of " + gauge.name() + ". That it is a " + Words.keyword(gauge.measures())
                                + " is a GUESS from its name.");
            } else {
                yaml.guess(
                        "      " + entry,
                        (heightM == null
                                        ? "the quantity from the column's name, and the usual height of a screen"
                                        : gauge.boomDeg() == null
                                                ? "quantity and height from the column's name"
                                                : "quantity, height and boom from the column's name")
                                + (warm ? "; °F from its values" : ""));
            }
        }
    }

    private static String entry(Gauge gauge, String heightM, boolean fahrenheit) {
        StringJoiner keys = new StringJoiner(", ", "- {", "}");
        keys.add("column: " + YamlText.quoted(gauge.name()))
                .add("measures: " + Words.keyword(gauge.measures()))
                .add("height_m: " + heightM);
        if (fahrenheit) {
            keys.add("unit: F");
        }
        if (gauge.boomDeg() != null) {
            keys.add("boom_deg: " + Words.plain(gauge.boomDeg()));
        }
        gauge.columns().forEach((statistic, heading) -> {
            if (statistic != Statistic.MEAN) {
                keys.add(Words.keyword(statistic) + "_column: " + YamlText.quoted(heading.text()));
            }
        });
        return keys.toString();
    }
}
