package org.windlass.plugins.losses.curtail;

import java.time.MonthDay;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Order;
import org.windlass.api.loss.Plant;
import org.windlass.api.read.FileName;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;
import org.windlass.api.wind.TimeAxis;
import org.windlass.plugins.losses.Needs;

/** Stops turbines by the calendar of a shadow study. Windlass casts no shadows itself. */
@Extension
public final class Flicker implements LossModel<Flicker.Options> {
    public record Options(
            @Option(
                    doc =
                            "The file of stops: a table with the columns turbine, first_day, from_time, until_time and, if needed, last_day.")
            FileName calendar,

            @Option(
                    doc =
                            "The share of the calendar's time in which the sun shines, for turbines that stop only then. Without a light sensor it is 100.",
                    byDefault = "100",
                    min = 0,
                    max = 100)
            double sunshinePercent) {}

    @Override
    public String id() {
        return "flicker";
    }

    @Override
    public String description() {
        return "Stops turbines by a calendar, against shadow flicker.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<LossCategory> category() {
        return Optional.of(LossCategory.CURTAILMENT);
    }

    @Override
    public Loss prepare(Plant plant, Options options, Findings findings) {
        Needs.records(plant, "A calendar of stops");
        Map<Integer, List<StopCalendar.Stop>> byTurbine = plant.files().open(options.calendar()).stream()
                .flatMap(file -> StopCalendar.read(file, plant).stream())
                .collect(Collectors.groupingBy(StopCalendar.Stop::turbine, TreeMap::new, Collectors.toList()));
        Schedule.doubtClock(plant, findings);
        return (Loss.Rule) (weather, said) -> {
            TimeAxis time = weather.time().orElseThrow();
            return new Effect.Orders(byTurbine.entrySet().stream()
                    .map(stops -> Order.limit(
                            stops.getKey(),
                            spans(stops.getValue(), time, plant.clock()).records(time, options.sunshinePercent() / 100),
                            record -> 0))
                    .toList());
        };
    }

    private static Spans spans(List<StopCalendar.Stop> stops, TimeAxis time, ZoneId clock) {
        Map<MonthDay, List<StopCalendar.Stop>> byDay = new HashMap<>();
        return Spans.of(Spans.days(time)
                .flatMap(day -> byDay
                        .computeIfAbsent(
                                MonthDay.from(day),
                                unused -> stops.stream()
                                        .filter(stop -> Schedule.within(day, stop.firstDay(), stop.lastDay()))
                                        .toList())
                        .stream()
                        .map(stop -> Spans.between(day, stop.from(), stop.until(), clock))));
    }
}
