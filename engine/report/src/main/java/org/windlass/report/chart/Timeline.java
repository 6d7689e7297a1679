package org.windlass.report.chart;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.windlass.api.Words;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.wind.TimeAxis;
import org.windlass.report.page.Wording;

/** When each of a mast's sensors was left out or filled, and why. */
public final class Timeline {
    private static final double WIDTH = 760;
    private static final double ROW = 15;
    private static final int LONGEST_NAME = 24;
    /** The names of sensors are mostly capitals and digits. */
    private static final double CAPITAL = 1.3 * Svg.LETTER;

    private Timeline() {}

    /** There must be a period. A mark's height is the share of its stretch of time that is flagged. */
    public static Picture of(String mast, TimeAxis time, List<FlaggedPeriod> periods) {
        Map<String, List<FlaggedPeriod>> bySensor = periods.stream()
                .collect(Collectors.groupingBy(FlaggedPeriod::sensor, TreeMap::new, Collectors.toList()));
        List<String> reasons =
                periods.stream().map(Timeline::kind).distinct().sorted().toList();
        double left = 8
                + CAPITAL
                        * Math.min(
                                LONGEST_NAME,
                                bySensor.keySet().stream()
                                        .mapToInt(String::length)
                                        .max()
                                        .orElseThrow());
        double bottom = ROW * bySensor.size() + 2;
        Scale scale = new Scale((double) time.firstS(), (double) time.endS(), 1, left, WIDTH - 24);
        Svg svg = new Svg(WIDTH, bottom + 34);
        List<TimeAxis.Span> months = time.months();
        for (int i = 0; i < months.size(); i += months.size() / 9 + 1) {
            double x = scale.place((double) time.startS(months.get(i).from()));
            svg.line(x, 0, x, bottom + 3, "class=\"rule\"");
            svg.text(x, bottom + 15, months.get(i).month().toString(), "");
        }
        svg.text((left + scale.to()) / 2, bottom + 30, "Month (UTC)", "ink");
        double base = 0;
        for (Map.Entry<String, List<FlaggedPeriod>> sensor : bySensor.entrySet()) {
            base += ROW;
            svg.text(0, base - 2, Wording.cut(sensor.getKey(), LONGEST_NAME), "start ink");
            svg.line(left, base, scale.to(), base, "class=\"rule\"");
            double[] stacked = new double[(int) WIDTH / 2];
            for (String reason : reasons) {
                double[] shares = shares(
                        sensor.getValue().stream()
                                .filter(period -> kind(period).equals(reason))
                                .toList(),
                        scale);
                StringBuilder path = new StringBuilder();
                for (int bin = 0; bin < shares.length; bin++) {
                    double height = shares[bin] > 0
                            ? Math.min(Math.max(1, (ROW - 3) * shares[bin]), ROW - 1 - stacked[bin])
                            : 0;
                    if (height > 0) {
                        path.append("M" + (2 * bin + 1) + " " + Svg.at(base - stacked[bin]) + "v-" + Svg.at(height));
                        stacked[bin] += height;
                    }
                }
                svg.path(path, "stroke-width=\"2\" stroke=\"" + colour(reasons.indexOf(reason)) + "\"");
            }
        }
        return new Picture(
                mast + ": Flagged records",
                svg,
                reasons.stream()
                        .map(reason -> new Picture.Key(colour(reasons.indexOf(reason)), reason))
                        .toList(),
                "A mark's height is the share of the records that are left out or filled. The folder flags lists every period.",
                true);
    }

    /** For each two units of the width. */
    private static double[] shares(List<FlaggedPeriod> periods, Scale scale) {
        double[] shares = new double[(int) WIDTH / 2];
        for (FlaggedPeriod period : periods) {
            double from = scale.place((double) period.fromS()) / 2;
            double until = scale.place((double) period.untilS()) / 2;
            for (int bin = (int) from; bin < until; bin++) {
                shares[bin] += Math.min(until, bin + 1.0) - Math.max(from, bin);
            }
        }
        return shares;
    }

    /** Without the user's own words. */
    private static String kind(FlaggedPeriod period) {
        return period.kind() == FlaggedPeriod.Kind.RULE
                ? period.reason()
                : Words.keyword(period.kind()).replace('-', ' ');
    }

    private static String colour(int number) {
        return Palette.TRACES.get(number % Palette.TRACES.size());
    }
}
