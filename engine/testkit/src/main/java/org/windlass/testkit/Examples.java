package org.windlass.testkit;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.windlass.api.Configurable;
import org.windlass.api.Selection;
import org.windlass.api.loss.Plant;
import org.windlass.api.loss.Weather;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Landscape;
import org.windlass.api.read.ProjectFiles;
import org.windlass.api.site.Ground;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.Turbine;
import org.windlass.api.site.TurbineType;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.Exporter;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;

/** Small, invented inputs for tests. */
public final class Examples {
    /** A 2 MW turbine with a rotor of 90 m and a thrust coefficient of 0.8 from 3 to 25 m/s. */
    public static final TurbineType TURBINE = new TurbineType(
            "T",
            90,
            new PowerCurve(
                    List.of(
                            new PowerCurve.Row(3, 0, 0.8),
                            new PowerCurve.Row(5, 200, 0.8),
                            new PowerCurve.Row(7, 600, 0.8),
                            new PowerCurve.Row(9, 1250, 0.8),
                            new PowerCurve.Row(11, 1850, 0.8),
                            new PowerCurve.Row(13, 2000, 0.8),
                            new PowerCurve.Row(25, 2000, 0.8)),
                    PowerCurve.STANDARD_DENSITY_KG_M3));

    private Examples() {}

    /** {@link #TURBINE} on a hub of 80 m. */
    public static Turbine turbineAt(double xM, double yM) {
        return new Turbine("T at " + xM + ", " + yM, new Point(new Position(xM, yM), 80), TURBINE);
    }

    /** Intervals from midnight UTC of a day such as 2024-01-31. */
    public static TimeAxis axis(String firstDay, int stepS, int size) {
        return new TimeAxis(LocalDate.parse(firstDay).toEpochSecond(LocalTime.MIDNIGHT, ZoneOffset.UTC), stepS, size);
    }

    /** A mast on UTC, at sea level and nowhere in particular, with no turbine and no other mast. */
    public static ProfileModel.Setting setting() {
        return new ProfileModel.Setting(ZoneOffset.UTC, null, new Ground(0, null, null), null, Map.of(), false);
    }

    /** A site whose map is the ground itself, and whose files are those in src/test/resources. It reaches 1 km past its landmarks. */
    public static FlowModel.Setting setting(
            Landscape landscape, List<FlowModel.Landmark> masts, List<FlowModel.Landmark> targets) {
        return new FlowModel.Setting(
                landscape,
                masts,
                targets,
                Extent.of(Stream.concat(masts.stream(), targets.stream())
                                .map(mark -> mark.point().position())
                                .toList())
                        .grown(1000),
                UnaryOperator.identity(),
                FolderFiles.RESOURCES,
                note -> {},
                List.of(),
                note -> {},
                null);
    }

    /** A mast with the same Weibull from every side, of A = 8 m/s and k = 2. */
    public static FlowModel.Start start(Point point) {
        return new FlowModel.Start(
                "M",
                point,
                new WindClimate(point.heightM(), 0, List.of(new WindClimate.Sector(1, new Weibull(8, 2)))),
                null);
    }

    /** A method as an option of another would hold it. */
    public static <M extends Configurable<?>> Selection<M> selection(String label, M method, Record options) {
        return new Selection<>() {
            @Override
            public String label() {
                return label;
            }

            @Override
            public <O extends Record> O optionsOf(Configurable<O> selected) {
                return selected.optionsType().cast(options);
            }

            @Override
            public <T> T call(Function<M, T> action) {
                return action.apply(method);
            }
        };
    }

    /** Channels of one size, as 10-minute records from the start of 2024. */
    public static Series series(Channel... channels) {
        return new Series(axis("2024-01-01", 600, channels[0].values().size()), List.of(channels));
    }

    /**
     * Sixty sound days of 10-minute records from the start of 2024, with one gap in all channels. It has cups at 40, 60 and 80 m with
     * standard deviations and a mean shear exponent of 0.2, a vane, temperatures at 2 and 78 m, pressure and humidity.
     */
    public static Series mast() {
        return SampleWind.MAST;
    }

    /** Three years of a reference in steps of three hours, and a site that has 1.2 times its speed, with scatter, in the last. */
    public static McpMethod.Pairing pairing() {
        return SampleWind.PAIRING;
    }

    /** Three of {@link #TURBINE} named T1 to T3, 450 m apart from west to east at 53° N 9° E, on UTC, and with {@link #mast}. */
    public static Plant plant(ProjectFiles files) {
        return SampleFarm.withRecords(files);
    }

    /** The long term of {@link #pairing} at every turbine, with a temperature that runs as a cosine from 270 K at new year to 294 K. */
    public static Weather weather() {
        return SampleFarm.records();
    }

    /** Two turbines on hubs of 120 m and ground that is 15 m higher, 400 and 1500 m from a mast of 80 m whose year is corrected to twenty. */
    public static Evidence evidence() {
        return SampleEvidence.FULL;
    }

    /** The turbines of {@link #plant} with a P50 of 6 GWh each, a mast M, a probe P, an atlas and a resource map. */
    public static Exporter.Source assessment() {
        return new SampleAssessment(true);
    }
}
