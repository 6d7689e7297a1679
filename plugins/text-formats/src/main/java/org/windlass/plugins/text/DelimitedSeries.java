package org.windlass.plugins.text;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Records;
import org.windlass.api.read.Sensor;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Unit;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Statistic;

/** Time series whose columns the project describes. */
@Extension
public final class DelimitedSeries extends Delimited implements SeriesReader {
    @Override
    public String description() {
        return "Delimited text with time stamps and the columns that sensors names.";
    }

    @Override
    public Records read(DataFile file, List<Sensor> sensors, Clock clock, Findings findings) {
        List<String> wanted = Stream.concat(
                        sensors.stream().flatMap(sensor -> sensor.columns().values().stream()),
                        clock.columns().stream())
                .toList();
        DataTable table = file.table(
                heading -> wanted.stream().anyMatch(name -> heading.text().equals(name) || heading.isNamed(name)));
        if (sensors.isEmpty()) {
            throw new InputException(
                    "The project does not say what the columns of " + file.name() + " measure: " + namesOf(table) + ".",
                    "Add sensors, each like {column: WS80, measures: speed, height_m: 80}. A ready wind climate needs height_m instead.");
        }
        Problems problems = new Problems();
        List<Channel> channels = problems.attemptEach(sensors, sensor -> channel(table, sensor, findings));
        Optional<Column> stampsS = problems.attempt(() -> table.stampsS(clock));
        problems.throwIfAny();
        return new Records(
                stampsS.orElseThrow(),
                Column.generate(table.rows(), row -> table.at(row).line()),
                channels);
    }

    private static Channel channel(DataTable table, Sensor sensor, Findings findings) {
        Unit ofMeans = unitOf(table.column(sensor.column(), sensor.location()), sensor, findings);
        Map<Statistic, Column> statistics = new EnumMap<>(Statistic.class);
        sensor.columns().forEach((statistic, name) -> {
            Heading heading = table.column(name, sensor.location());
            statistics.put(
                    statistic,
                    table.numbers(heading)
                            .map(heading.unit(Unit.of(sensor.measures())).orElse(ofMeans)::toInternal));
        });
        return new Channel(sensor.column(), sensor.measures(), sensor.heightM(), statistics);
    }

    private static Unit unitOf(Heading heading, Sensor sensor, Findings findings) {
        List<Unit> units = Unit.of(sensor.measures());
        Optional<Unit> inFile = heading.unit(units);
        Optional<Unit> inProject = Optional.ofNullable(sensor.unit()).flatMap(spelling -> Unit.parse(spelling, units));
        if (inFile.isPresent() && inProject.isPresent() && !inFile.equals(inProject)) {
            throw new InputException(
                    sensor.location(),
                    "The project gives " + heading.text() + " in "
                            + inProject.get().symbol() + ", but the file says "
                            + inFile.get().symbol() + ".",
                    "Remove unit, or correct the file's header.");
        }
        return inFile.or(() -> inProject).orElseGet(() -> {
            String taken =
                    sensor.column() + " is taken to be in " + units.get(0).symbol();
            if (heading.statedUnit().isEmpty()) {
                findings.assumption(taken + ".");
            } else {
                findings.warning(taken + ", but the file labels it " + Words.quote(heading.statedUnit())
                        + ". Give the sensor's unit.");
            }
            return units.get(0);
        });
    }
}
