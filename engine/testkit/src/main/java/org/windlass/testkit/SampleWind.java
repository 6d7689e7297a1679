package org.windlass.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.windlass.api.Column;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Statistic;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindSeries;

/** Invented wind, the same in every run. */
final class SampleWind {
    static final double SITE_OVER_REFERENCE = 1.2;
    static final Series MAST = mast();
    static final McpMethod.Pairing PAIRING = pairing();

    private SampleWind() {}

    private static Series mast() {
        SplittableRandom random = new SplittableRandom(1);
        TimeAxis time = Examples.axis("2024-01-01", 600, 60 * 144);
        WindSeries top = wind(time, 0.99, random);
        Column warmth = Column.generate(time.size(), i -> -Math.cos(2 * Math.PI * i / 144));
        Column airK = Column.generate(
                time.size(), i -> 279 + 4 * warmth.get(i) + 6 * Math.sin(i / 700.0) + 0.05 * random.nextGaussian());
        List<Channel> channels = new ArrayList<>();
        for (double heightM : List.of(80.0, 60.0, 40.0)) {
            Column meanMs = Column.generate(
                    time.size(),
                    i -> top.speedMs().get(i)
                            * Math.pow(heightM / 80, 0.2 - 0.05 * warmth.get(i))
                            * (1 + 0.01 * random.nextGaussian()));
            channels.add(new Channel(
                    "speed_" + (int) heightM,
                    Quantity.SPEED,
                    heightM,
                    Map.of(
                            Statistic.MEAN,
                            meanMs,
                            Statistic.SD,
                            meanMs.map(speedMs -> (0.2 + 0.1 * speedMs) * random.nextDouble(0.8, 1.2)))));
        }
        channels.add(new Channel("direction_78", Quantity.DIRECTION, 78, top.directionDeg()));
        channels.add(new Channel("temperature_2", Quantity.TEMPERATURE, 2, airK));
        channels.add(new Channel(
                "temperature_78",
                Quantity.TEMPERATURE,
                78,
                Column.generate(time.size(), i -> airK.get(i) - 0.6 - 0.5 * warmth.get(i))));
        channels.add(new Channel(
                "pressure_2",
                Quantity.PRESSURE,
                2,
                Column.generate(time.size(), i -> 101_300 + 900 * Math.sin(i / 500.0))));
        channels.add(new Channel("humidity_2", Quantity.HUMIDITY, 2, warmth.map(warm -> 0.7 - 0.1 * warm)));
        return new Series(
                time,
                channels.stream()
                        .map(channel -> channel.map(values -> values.where(i -> i / 100 != 70)))
                        .toList());
    }

    /** The measured year is 10 % calmer than the two before it, so the campaign's own mean is well off the long term's. */
    private static McpMethod.Pairing pairing() {
        SplittableRandom random = new SplittableRandom(2);
        int year = 365 * 8;
        TimeAxis time = Examples.axis("2021-01-01", 3 * 3600, 3 * year);
        WindSeries even = wind(time, 0.7, random);
        WindSeries longTerm = new WindSeries(
                100,
                time,
                Column.generate(time.size(), i -> even.speedMs().get(i) * (i < 2 * year ? 1 : 0.9))
                        .where(i -> i / 20 != 30),
                even.directionDeg());
        TimeAxis campaign = new TimeAxis(time.startS(2 * year), time.stepS(), year);
        WindSeries concurrent = new WindSeries(
                100,
                campaign,
                Column.generate(year, i -> longTerm.speedMs().get(2 * year + i)),
                Column.generate(year, i -> longTerm.directionDeg().get(2 * year + i)));
        WindSeries site = new WindSeries(
                80,
                campaign,
                concurrent
                        .speedMs()
                        .map(speedMs -> SITE_OVER_REFERENCE * speedMs * random.nextDouble(0.85, 1.15))
                        .where(i -> i / 20 != 50),
                concurrent
                        .directionDeg()
                        .map(fromDeg -> Directions.normalise(fromDeg + 10 + 5 * random.nextGaussian())));
        return new McpMethod.Pairing("Reference", site, concurrent, longTerm);
    }

    /** Each component of the wind is red noise, which keeps this share of its last value. */
    private static WindSeries wind(TimeAxis time, double memory, SplittableRandom random) {
        double[] speedsMs = new double[time.size()];
        double[] directionsDeg = new double[time.size()];
        double fresh = 5.5 * Math.sqrt(1 - memory * memory);
        double east = 0;
        double north = 0;
        for (int i = 0; i < time.size(); i++) {
            east = memory * east + fresh * random.nextGaussian();
            north = memory * north + fresh * random.nextGaussian();
            speedsMs[i] = Math.hypot(east - 3, north - 1);
            directionsDeg[i] = Directions.ofVector(east - 3, north - 1);
        }
        return new WindSeries(80, time, Column.of(speedsMs), Column.of(directionsDeg));
    }
}
