package org.windlass.core.meter;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;

/**
 * A meter's mean power, as it was and in the wind of the long term. With twelve months or more it is regressed on the monthly wind, as
 * OpenOA does. With fewer, it is divided by their energy index.
 *
 * @param fullKw without the losses that the meter's file gives
 * @param rSquared null with the energy index
 */
public record Normalised(
        int months,
        double meteredKw,
        double fullKw,
        @Nullable Double rSquared) {
    private static final int LEAST_FOR_REGRESSION = 12;
    private static final double LEAST_USUAL_R_SQUARED = 0.8;
    private static final double LEAST_USUAL_SHARE = 0.6;

    public static Normalised of(Meter meter, MonthlyWind wind, Findings findings) {
        List<Meter.Stretch> stretches =
                meter.stretches().stream().filter(wind::covers).toList();
        if (stretches.isEmpty()) {
            throw new InputException(
                    meter.keys().location(),
                    "No month of " + meter.keys().column()
                            + " lies within the long-term wind, so it cannot be taken to the long term.",
                    "Add a reference that covers the metered months.");
        }
        if (stretches.size() < meter.stretches().size()) {
            findings.warning(meter.keys().column() + " has "
                    + Words.count(
                            meter.stretches().stream()
                                    .filter(one -> !wind.covers(one))
                                    .mapToInt(Meter.Stretch::months)
                                    .sum(),
                            "month")
                    + " without long-term wind, which are left out. Extend the reference to use them.");
        }
        ToDoubleFunction<ToDoubleFunction<Meter.Stretch>> mean = value -> stretches.stream()
                        .mapToDouble(one -> one.days() * value.applyAsDouble(one))
                        .sum()
                / stretches.stream().mapToInt(Meter.Stretch::days).sum();
        double expectedKw = mean.applyAsDouble(one -> wind.mean(one, MonthlyWind.Mean::powerKw));
        double fullKw = mean.applyAsDouble(Meter.Stretch::fullKw);
        List<String> poor = stretches.stream()
                .filter(one -> one.fullKw() / fullKw
                        < LEAST_USUAL_SHARE * wind.mean(one, MonthlyWind.Mean::powerKw) / expectedKw)
                .map(one -> one.first().toString())
                .toList();
        if (!poor.isEmpty()) {
            findings.warning(
                    meter.keys().column() + " gave far less than its wind suggests in " + Words.list(poor)
                            + ", and that counts as usual. If it was commissioning or an outage, give its availability, or a period without it.");
        }
        int months = stretches.stream().mapToInt(Meter.Stretch::months).sum();
        double meteredKw = mean.applyAsDouble(Meter.Stretch::meteredKw);
        SimpleRegression line = new SimpleRegression();
        stretches.forEach(one -> line.addData(wind.mean(one, MonthlyWind.Mean::speedMs), one.fullKw()));
        if (stretches.size() < LEAST_FOR_REGRESSION || months > stretches.size() || !(line.getSlope() > 0)) {
            double index = expectedKw / wind.longTerm(MonthlyWind.Mean::powerKw);
            findings.info("The " + Words.count(months, "month") + " of "
                    + meter.keys().column() + " have an energy index of " + Words.percent(index)
                    + ", by which they are divided.");
            return new Normalised(months, meteredKw, fullKw / index, null);
        }
        if (line.getRSquare() < LEAST_USUAL_R_SQUARED) {
            findings.warning(
                    "The wind explains only " + Words.percent(line.getRSquare()) + " of the monthly variance of "
                            + meter.keys().column()
                            + ", so its long-term energy is doubtful. Check its dates and its availability, or choose another reference.");
        }
        if (meter.turbine() == null) {
            Column speedsMs =
                    Column.generate(stretches.size(), i -> wind.mean(stretches.get(i), MonthlyWind.Mean::speedMs));
            Column endsMs =
                    Column.of(speedsMs.summary().getMin(), speedsMs.summary().getMax());
            findings.chart(new Chart(
                    meter.keys().column() + " against the wind, month by month",
                    new Chart.Axis("Mean speed at the hubs", "m/s"),
                    new Chart.Axis("Mean power", "MW"),
                    List.of(
                            new Chart.Trace(
                                    "Metered, with downtime added back",
                                    Chart.Style.DOTS,
                                    speedsMs,
                                    Column.generate(
                                            stretches.size(),
                                            i -> stretches.get(i).fullKw() / 1000)),
                            new Chart.Trace(
                                    "Regression",
                                    Chart.Style.LINE,
                                    endsMs,
                                    endsMs.map(speedMs -> line.predict(speedMs) / 1000)))));
        }
        return new Normalised(
                months, meteredKw, line.predict(wind.longTerm(MonthlyWind.Mean::speedMs)), line.getRSquare());
    }
}
