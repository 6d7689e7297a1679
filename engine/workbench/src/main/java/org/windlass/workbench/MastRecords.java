package org.windlass.workbench;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.Node;
import org.windlass.api.read.Unit;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.TimeAxis;
import org.windlass.core.read.Station;
import org.windlass.host.options.Spelling;
import org.windlass.workbench.text.Document;

/** One mast's records as they were read, with what cleaning makes of them. */
record MastRecords(Station.Measured station, List<FlaggedPeriod> flags) {
    private static final int MOST_POINTS = 900;

    /** For the page. {@code exclusions} are as the project writes them. */
    record Summary(String name, long fromS, long untilS, List<Sensor> sensors, List<String> exclusions) {}

    record Sensor(String name, String unit) {}

    /**
     * A stretch of one sensor in at most some hundred steps. A step without a value is null.
     *
     * @param flagged the share of each step's records
     * @param reasons for each step the last of its reasons, or none
     */
    record Stretch(
            Column startS,
            double stepS,
            Column least,
            Column mean,
            Column greatest,
            Column flagged,
            List<String> reasons) {}

    Summary summary(Sheet sheet) {
        TimeAxis time = station.series().time();
        return new Summary(
                station.name(),
                time.firstS(),
                time.endS(),
                station.series().channels().stream()
                        .map(channel -> new Sensor(channel.name(), unit(channel).symbol()))
                        .toList(),
                sheet.items(exclusions(sheet)).stream()
                        .map(MastRecords::describe)
                        .toList());
    }

    /** The times are written on the mast's own clock, and widened to whole records. */
    Document exclude(Action.Exclude exclude, Sheet sheet) {
        TimeAxis time = station.series().time();
        int from = Math.max(0, time.indexFrom(exclude.fromS() + 1) - 1);
        int until = time.indexFrom(exclude.untilS());
        if (exclude.untilS() <= exclude.fromS() || exclude.fromS() >= time.endS() || from >= until) {
            throw new InputException(
                    "The period holds no record.",
                    "Drag across the chart, or give an end that is later than the start.");
        }
        if (exclude.reason().isBlank()) {
            throw new InputException("The exclusion has no reason.", "Say why, for the report.");
        }
        IntFunction<String> stamp = record ->
                Spelling.yaml(LocalDateTime.ofInstant(Instant.ofEpochSecond(time.startS(record)), station.clock())
                        .toString()
                        .replace('T', ' '));
        return sheet.document()
                .add(
                        exclusions(sheet),
                        "{"
                                + (exclude.sensor().isEmpty()
                                        ? ""
                                        : "sensors: ["
                                                + Spelling.yaml(channel(exclude.sensor())
                                                        .name()) + "], ")
                                + "period: {from: " + stamp.apply(from) + ", until: " + stamp.apply(until)
                                + "}, reason: " + Spelling.yaml(exclude.reason().strip()) + "}");
    }

    Document include(int exclusion, Sheet sheet) {
        List<String> list = exclusions(sheet);
        return sheet.document()
                .remove(
                        sheet.items(list).size() == 1 && exclusion == 0
                                ? list
                                : Document.below(list, String.valueOf(exclusion)));
    }

    Stretch stretch(String sensor, long fromS, long untilS) {
        TimeAxis time = station.series().time();
        Channel channel = channel(sensor);
        int from = time.indexFrom(fromS);
        int records = Math.max(0, time.indexFrom(untilS) - from);
        int each = records / MOST_POINTS + 1;
        int steps = (records + each - 1) / each;
        Column values = channel.values().map(unit(channel)::fromInternal);
        List<Column> parts = IntStream.range(0, steps)
                .mapToObj(step ->
                        Column.generate(Math.min(each, records - step * each), i -> values.get(from + step * each + i)))
                .toList();
        double[] flagged = new double[steps];
        List<String> reasons = new ArrayList<>(Collections.nCopies(steps, ""));
        for (FlaggedPeriod period :
                flags.stream().filter(one -> one.sensor().equals(sensor)).toList()) {
            for (int i = Math.max(0, time.indexFrom(period.fromS()) - from);
                    i < Math.min(records, time.indexFrom(period.untilS()) - from);
                    i++) {
                flagged[i / each] += 1.0 / parts.get(i / each).size();
                reasons.set(i / each, period.reason());
            }
        }
        return new Stretch(
                Column.generate(steps, step -> (double) time.startS(from + step * each)),
                (double) each * time.stepS(),
                Column.generate(steps, step -> parts.get(step).summary().getMin()),
                Column.generate(
                        steps,
                        step -> channel.measures() == Quantity.DIRECTION
                                ? Directions.mean(parts.get(step))
                                : parts.get(step).mean()),
                Column.generate(steps, step -> parts.get(step).summary().getMax()),
                Column.of(flagged).map(share -> Math.min(1, share)),
                reasons);
    }

    private List<String> exclusions(Sheet sheet) {
        boolean listed = sheet.document()
                .find(List.of("masts"))
                .filter(Node.Sequence.class::isInstance)
                .isPresent();
        return listed
                ? List.of("masts", String.valueOf(sheet.indexOf("masts", station.name())), "exclude")
                : List.of("masts", "exclude");
    }

    private static String describe(Node exclusion) {
        return exclusion instanceof Node.Mapping block
                ? block.entries().stream()
                        .map(entry -> entry.value() instanceof Node.Scalar text
                                ? text.text()
                                : Spelling.of(entry.value())
                                        .replaceAll("^[\\[{]|[\\]}]$", "")
                                        .replace(": ", " "))
                        .collect(joining(" · "))
                : Spelling.of(exclusion);
    }

    private static Unit unit(Channel channel) {
        return Unit.of(channel.measures()).get(0);
    }

    private Channel channel(String sensor) {
        return station.series().channels().stream()
                .filter(channel -> channel.name().equals(sensor))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        station.name() + " has no sensor " + Words.quote(sensor) + ".", "Load the page again."));
    }
}
