package org.windlass.core.meter;

import static java.util.Objects.requireNonNull;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.windlass.api.Column;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.Weibull;
import org.windlass.core.resource.Expectations;

/** A long series, month by month: its speed corrected for the air's density, and the power that a turbine would make of it. */
public final class MonthlyWind {
    private static final double LEAST_RECOVERY = 0.8;
    private static final int HOUR_S = 3600;

    record Mean(double speedMs, double powerKw) {}

    private final Map<YearMonth, Mean> months = new TreeMap<>();

    /** The speeds are scaled to a mean of {@code hubMs}. */
    public MonthlyWind(Series series, double heightM, double hubMs, PowerCurve curve) {
        Column measuredMs = series.windNear(heightM).speedMs();
        Column pressureRatios = relative(series, Quantity.PRESSURE, heightM);
        Column temperatureRatios = relative(series, Quantity.TEMPERATURE, heightM);
        double factor = hubMs / Seasons.mean(series.time(), measuredMs);
        for (TimeAxis.Span span : series.time().months()) {
            Column speedMs = Column.generate(
                    span.until() - span.from(),
                    i -> factor
                            * measuredMs.get(span.from() + i)
                            * Math.cbrt(pressureRatios.get(span.from() + i) / temperatureRatios.get(span.from() + i)));
            double covered =
                    series.time().years(speedMs.count()) * 365.25 / span.month().lengthOfMonth();
            if (covered >= LEAST_RECOVERY && speedMs.mean() > 0) {
                months.put(
                        span.month(),
                        new Mean(
                                speedMs.mean(),
                                series.time().stepS() <= HOUR_S
                                        ? speedMs.map(curve::powerKw).mean()
                                        : rayleighKw(speedMs.mean(), curve)));
            }
        }
    }

    boolean covers(Meter.Stretch stretch) {
        return stretch.all().allMatch(months::containsKey);
    }

    double mean(Meter.Stretch stretch, ToDoubleFunction<Mean> value) {
        return stretch.all()
                        .mapToDouble(
                                month -> month.lengthOfMonth() * value.applyAsDouble(requireNonNull(months.get(month))))
                        .sum()
                / stretch.days();
    }

    /** The mean of the calendar months' means, each by its length; NaN if one is missing. */
    double longTerm(ToDoubleFunction<Mean> value) {
        return Arrays.stream(Month.values())
                        .mapToDouble(wanted -> (wanted == Month.FEBRUARY ? 28.25 : wanted.minLength())
                                * months.entrySet().stream()
                                        .filter(month -> month.getKey().getMonth() == wanted)
                                        .mapToDouble(month -> value.applyAsDouble(month.getValue()))
                                        .average()
                                        .orElse(Double.NaN))
                        .sum()
                / 365.25;
    }

    public boolean hasAllMonths() {
        return !Double.isNaN(longTerm(Mean::speedMs));
    }

    public double years() {
        return months.size() / 12.0;
    }

    /** Over its mean; 1 where it is not known. */
    private static Column relative(Series series, Quantity quantity, double heightM) {
        Column values = series.nearestHeightM(quantity, heightM)
                .map(nearM -> series.at(quantity, nearM))
                .orElse(Column.constant(series.time().size(), 1));
        double mean = values.mean();
        return Column.generate(values.size(), i -> values.has(i) ? values.get(i) / mean : 1);
    }

    private static double rayleighKw(double meanMs, PowerCurve curve) {
        return Expectations.meanPowerKw(new Weibull(2 * meanMs / Math.sqrt(Math.PI), 2), curve);
    }
}
