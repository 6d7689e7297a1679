package org.windlass.host.plugin;

import java.util.List;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Method;
import org.windlass.api.Words;
import org.windlass.api.read.AreaReader;
import org.windlass.api.read.AtlasReader;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.read.MapReader;
import org.windlass.api.read.MastReader;
import org.windlass.api.read.ResourceReader;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.TurbineReader;
import org.windlass.api.stage.AirDensityModel;
import org.windlass.api.stage.CoordinateSystems;
import org.windlass.api.stage.DensityCorrection;
import org.windlass.api.stage.Exporter;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.stage.LandCover;
import org.windlass.api.stage.LossModel;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.api.wake.BlockageModel;
import org.windlass.api.wake.RotorAverage;
import org.windlass.api.wake.Superposition;
import org.windlass.api.wake.WakeModel;
import org.windlass.api.wake.WakeTurbulenceModel;
import org.windlass.io.text.Suggestions;

/** The extension points, with the word by which users know each. */
public final class ExtensionPoints {
    /** One extension point. */
    public record Point(String name, Class<? extends Method> type) {}

    /** In the order of the calculation. */
    public static final List<Point> ALL = List.of(
            new Point("series-reader", SeriesReader.class),
            new Point("mast-reader", MastReader.class),
            new Point("climate-reader", ClimateReader.class),
            new Point("turbine-reader", TurbineReader.class),
            new Point("layout-reader", LayoutReader.class),
            new Point("map-reader", MapReader.class),
            new Point("area-reader", AreaReader.class),
            new Point("atlas-reader", AtlasReader.class),
            new Point("resource-reader", ResourceReader.class),
            new Point("land-cover", LandCover.class),
            new Point("crs", CoordinateSystems.class),
            new Point("quality", QualityRule.class),
            new Point("profile", ProfileModel.class),
            new Point("mcp", McpMethod.class),
            new Point("flow", FlowModel.class),
            new Point("air-density", AirDensityModel.class),
            new Point("density-correction", DensityCorrection.class),
            new Point("wake", WakeModel.class),
            new Point("superposition", Superposition.class),
            new Point("rotor-average", RotorAverage.class),
            new Point("blockage", BlockageModel.class),
            new Point("wake-turbulence", WakeTurbulenceModel.class),
            new Point("loss", LossModel.class),
            new Point("uncertainty", UncertaintyModel.class),
            new Point("exporter", Exporter.class));

    private ExtensionPoints() {}

    public static Point of(Class<?> type) {
        return ALL.stream().filter(point -> point.type() == type).findFirst().orElseThrow();
    }

    public static List<String> names() {
        return ALL.stream().map(Point::name).toList();
    }

    /** The point that the user named. */
    public static Point named(String name, Location askedAt) {
        return ALL.stream()
                .filter(point -> point.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        askedAt,
                        "There is no extension point " + Words.quote(name) + ".",
                        Suggestions.didYouMean(name, names()) + "The points are " + String.join(", ", names()) + "."));
    }
}
