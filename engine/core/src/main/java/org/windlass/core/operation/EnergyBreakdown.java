package org.windlass.core.operation;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Column;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.results.Breakdown;
import org.windlass.api.results.Production;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.TimeAxis;
import org.windlass.core.farm.Cases;
import org.windlass.core.longterm.Resampling;

/** The tallies of one operation, scaled to the assessment's energies, since those are integrated more finely and from all masts. */
public final class EnergyBreakdown {
    private static final int HOUR_S = 3600;

    /**
     * What the tallies are to add up to. The columns are by turbine.
     *
     * @param lostGwh the wake loss by sector, if the tallies are without wakes; otherwise empty
     */
    public record Totals(
            Column grossGwh, List<Column> lostGwh, double afterWakesGwh, Column p50Gwh, double hoursPerYear) {}

    private final CaseSheet sheet;
    private final Totals totals;

    /** Each a list of groups, with GWh by turbine. */
    private final List<Column> sectors;

    private final List<Column> monthHours;
    private final List<Column> months;
    private final Map<Integer, Column> years = new TreeMap<>();

    public EnergyBreakdown(CaseSheet sheet, List<Tally> tallies, Totals totals) {
        this.sheet = sheet;
        this.totals = totals;
        Column gwhPerKw = Column.generate(
                totals.p50Gwh().size(),
                turbine -> ratio(
                        totals.p50Gwh().get(turbine),
                        tallies.stream()
                                .mapToDouble(tally ->
                                        Arrays.stream(tally.bySector[turbine]).sum())
                                .sum()));
        List<Column> tallied = groups(tallies, tally -> tally.bySector, gwhPerKw);
        sectors = totals.lostGwh().isEmpty() ? tallied : afterWakes(tallied);
        Calendar calendar = sheet.calendar;
        boolean allSeasons = sheet.cases
                .time()
                .map(time -> Seasons.of(time, sheet.cases.directionDeg()).balanced())
                .orElse(false);
        List<Column> hours = allSeasons ? groups(tallies, tally -> tally.byMonthHour, gwhPerKw) : List.of();
        monthHours = sheet.cases.time().filter(time -> time.stepS() <= HOUR_S).isPresent() ? hours : List.of();
        months = IntStream.range(0, hours.size() / Calendar.HOURS)
                .mapToObj(month -> Column.generate(
                        gwhPerKw.size(),
                        turbine -> IntStream.range(0, Calendar.HOURS)
                                .mapToDouble(hour ->
                                        hours.get(Calendar.HOURS * month + hour).get(turbine))
                                .sum()))
                .toList();
        if (calendar != null) {
            List<Column> sums = groups(tallies, tally -> tally.byYear, gwhPerKw);
            calendar.wholeYears()
                    .forEach(year ->
                            years.put(calendar.number(year), sums.get(year).map(sum -> sum / calendar.records(year))));
        }
    }

    public Breakdown breakdown() {
        double[] grossGwh = bySector(sheet.grossKw, sum(totals.grossGwh()));
        double[] wakedGwh = totals.lostGwh().isEmpty()
                ? bySector(sheet.wakedKw, totals.afterWakesGwh())
                : IntStream.range(0, grossGwh.length)
                        .mapToDouble(s ->
                                Math.max(0, grossGwh[s] - sum(totals.lostGwh().get(s))))
                        .toArray();
        return new Breakdown(
                IntStream.range(0, sectors.size())
                        .mapToObj(s -> new Breakdown.Sector(
                                Sectors.TWELVE.centreDeg(s), grossGwh[s], wakedGwh[s], sum(sectors.get(s))))
                        .toList(),
                months.stream().map(EnergyBreakdown::sum).toList(),
                IntStream.range(0, monthHours.size() / Calendar.HOURS)
                        .mapToObj(month ->
                                monthHours.subList(Calendar.HOURS * month, Calendar.HOURS * (month + 1)).stream()
                                        .map(EnergyBreakdown::sum)
                                        .toList())
                        .toList(),
                years.entrySet().stream()
                        .map(year -> new Breakdown.OneYear(year.getKey(), sum(year.getValue())))
                        .toList());
    }

    /** The net energy of the farm and of each turbine, by sector, month, hour and year, as far as there is any. */
    public List<Table> tables(List<String> turbines) {
        List<Integer> numbers = List.copyOf(years.keySet());
        return Stream.of(
                        table(
                                "sector",
                                "sector_centre_deg",
                                turbines,
                                sectors,
                                s -> Words.plain(Sectors.TWELVE.centreDeg(s))),
                        table("month", "month", turbines, months, month -> String.valueOf(month + 1)),
                        table(
                                "hour",
                                "month_and_hour",
                                turbines,
                                monthHours,
                                i -> Month.of(i / Calendar.HOURS + 1)
                                                .name()
                                                .substring(0, 3)
                                                .toLowerCase(Locale.ROOT) + " " + i % Calendar.HOURS + " h"),
                        table(
                                "year",
                                "year",
                                turbines,
                                List.copyOf(years.values()),
                                i -> String.valueOf(numbers.get(i))))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** Empty for a climate. */
    public Optional<Production> production() {
        return sheet.cases.time().map(time -> {
            TimeAxis hours = Resampling.inStepsOf(Math.max(HOUR_S, time.stepS()), time);
            BiFunction<double[], Double, Column> series = (powersKw, gwh) -> {
                Column scaled = scaled(Column.of(powersKw), gwh);
                return hours.equals(time) ? scaled : Resampling.means(scaled, time, hours);
            };
            return new Production(
                    hours,
                    series.apply(sheet.grossKw, sum(totals.grossGwh())),
                    series.apply(sheet.wakedKw, totals.afterWakesGwh()),
                    series.apply(sheet.netKw, sum(totals.p50Gwh())),
                    IntStream.range(0, sheet.turbinesKw.length)
                            .mapToObj(i -> series.apply(
                                    sheet.turbinesKw[i], totals.p50Gwh().get(i)))
                            .toList());
        });
    }

    /** From sectors that have the shares of the gross energy. */
    private List<Column> afterWakes(List<Column> free) {
        int turbines = totals.p50Gwh().size();
        List<Column> waked = IntStream.range(0, free.size())
                .mapToObj(s -> Column.generate(
                        turbines,
                        i -> Math.max(
                                0,
                                free.get(s).get(i)
                                                * ratio(
                                                        totals.grossGwh().get(i),
                                                        totals.p50Gwh().get(i))
                                        - totals.lostGwh().get(s).get(i))))
                .toList();
        Column factors = Column.generate(
                turbines,
                i -> ratio(
                        totals.p50Gwh().get(i),
                        waked.stream().mapToDouble(sector -> sector.get(i)).sum()));
        return waked.stream()
                .map(sector -> Column.generate(turbines, i -> factors.get(i) * sector.get(i)))
                .toList();
    }

    /** The scaling must not lift a record over a rated power or a cap. */
    private Column scaled(Column powersKw, double gwh) {
        double factor = ratio(1e6 * gwh / totals.hoursPerYear(), powersKw.mean(sheet.cases.weights()));
        double greatestKw = powersKw.summary().getMax();
        return powersKw.map(powerKw -> Math.min(greatestKw, factor * powerKw));
    }

    private double[] bySector(double[] powersKw, double gwh) {
        Cases cases = sheet.cases;
        double[] sums = new double[Sectors.TWELVE.count()];
        for (int i = 0; i < powersKw.length; i++) {
            if (cases.directionDeg().has(i)) {
                sums[Sectors.TWELVE.indexOf(cases.directionDeg().get(i))] +=
                        cases.weights().get(i) * powersKw[i];
            }
        }
        double factor = ratio(gwh, Arrays.stream(sums).sum());
        return Arrays.stream(sums).map(sum -> factor * sum).toArray();
    }

    private static List<Column> groups(List<Tally> tallies, Function<Tally, double[][]> sums, Column factors) {
        List<double[][]> parts = tallies.stream().map(sums).toList();
        return IntStream.range(0, parts.get(0)[0].length)
                .mapToObj(group -> Column.generate(factors.size(), turbine -> {
                    double sum = 0;
                    for (double[][] part : parts) {
                        sum += part[turbine][group];
                    }
                    return factors.get(turbine) * sum;
                }))
                .toList();
    }

    private static Table table(
            String title, String label, List<String> turbines, List<Column> groups, IntFunction<String> labels) {
        return new Table(
                title,
                label,
                Stream.concat(Stream.of("farm"), turbines.stream())
                        .map(name -> new Table.Heading(name, "MWh", 3))
                        .toList(),
                IntStream.range(0, groups.size())
                        .mapToObj(group -> new Table.Row(
                                labels.apply(group),
                                Column.generate(
                                        turbines.size() + 1,
                                        i -> 1000
                                                * (i == 0
                                                        ? sum(groups.get(group))
                                                        : groups.get(group).get(i - 1)))))
                        .toList());
    }

    private static double ratio(double wanted, double found) {
        return found > 0 ? wanted / found : 0;
    }

    private static double sum(Column values) {
        return values.summary().getSum();
    }
}
