package org.windlass.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windlass.api.Words;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Raster;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.results.Results;
import org.windlass.api.site.Position;
import org.windlass.report.chart.Classes;
import org.windlass.report.chart.Layer;
import org.windlass.report.chart.MapView;
import org.windlass.report.chart.Palette;
import org.windlass.report.chart.Picture;
import org.windlass.report.chart.Scale;
import org.windlass.report.page.Wording;

/** The report's maps. */
record SiteMaps(Results results, Scenery scenery) {
    private static final double SIDE = 314;
    private static final int MOST_NAMED = 40;
    private static final double LEAST_MARKED_SHARE = 0.1;

    private static final Classes ROUGHNESS = new Classes(
            List.of(0.0, 0.001, 0.02, 0.05, 0.15, 0.4, 1.0, 5.0),
            List.of("#9ecae1", "#fdfbe4", "#eef3b9", "#c9e3a0", "#8fc481", "#4c9a5f", "#1d5f3c"));
    private static final Classes RIX = new Classes(
            List.of(0.0, 1.0, 2.0, 5.0, 10.0, 20.0, 100.0),
            List.of("#f6f4ee", "#fee3b6", "#fdbe77", "#f28c43", "#cf5418", "#8c2d04"));

    /** From slower to faster. */
    private static final List<String> RATIO =
            List.of("#8c510a", "#bf812d", "#dfc27d", "#f6e8c3", "#d5ece8", "#8fd0c6", "#3f9f96", "#0b6b63");

    /** For the first page. */
    Picture site() {
        MapView view = new MapView(scenery.site(), 694, 350);
        Optional<Layer> ground = Optional.ofNullable(scenery.elevationM()).map(Layer::ofElevation);
        ground.ifPresent(layer -> {
            view.paint(layer);
            view.legend(layer.classes(), layer.quantity());
        });
        view.outline(scenery.exclusions(), "exclusion");
        view.outline(scenery.boundary(), "boundary");
        scenery.neighbours().forEach(position -> view.dot(position, radius(), "fill=\"" + Palette.GREY + "\"", ""));
        results.turbines()
                .forEach(turbine -> view.dot(
                        position(turbine),
                        1.3 * radius(),
                        "class=\"edged\" fill=\"" + Palette.BLUE + "\"",
                        turbine.name()));
        results.probes()
                .forEach(probe -> view.dot(new Position(probe.xM(), probe.yM()), 2, "class=\"spot\"", probe.name()));
        names(view);
        masts(view);
        List<String> beyond = results.masts().stream()
                .filter(mast -> !view.holds(new Position(mast.xM(), mast.yM())))
                .map(Results.MastResult::name)
                .toList();
        List<Picture.Key> legend = Stream.of(
                        key(!results.turbines().isEmpty(), Palette.BLUE, "Turbine"),
                        key(true, Palette.ORANGE, "Mast"),
                        key(!results.probes().isEmpty(), "#ffffff", "Probe"),
                        key(!scenery.neighbours().isEmpty(), Palette.GREY, "Neighbour"),
                        key(!scenery.boundary().isEmpty(), Palette.INK, "Boundary"),
                        key(!scenery.exclusions().isEmpty(), "#e3b3ce", "Exclusion"))
                .flatMap(Optional::stream)
                .toList();
        return new Picture(
                "The site",
                view.finish(scenery.northDeg(), ground.isPresent()),
                legend,
                beyond.isEmpty() ? "" : "Beyond its edge: " + Words.list(beyond) + ".",
                true);
    }

    List<Picture> ofTheGround() {
        List<Picture> all = new ArrayList<>();
        Optional.ofNullable(scenery.elevationM())
                .ifPresent(elevationM -> all.add(of(
                        "Terrain",
                        scenery.site(),
                        Layer.ofElevation(elevationM),
                        "The relief is lit from the north-west.")));
        Optional.ofNullable(scenery.roughnessM())
                .ifPresent(roughnessM -> all.add(of(
                        "Roughness",
                        roughnessM.lattice().extent(),
                        new Layer("Roughness length (m)", roughnessM, ROUGHNESS, false, null, null),
                        "Water is blue, and forest dark green.")));
        Optional.ofNullable(scenery.rixPercent())
                .ifPresent(rix -> all.add(of(
                        "Ruggedness",
                        scenery.site(),
                        new Layer("RIX (%)", rix, RIX, true, scenery.elevationM(), null),
                        "The share of the ground within 3.5 km that is steeper than 30 %."
                                + (rix.summary().getMax() == 0 ? " Here there is none." : ""))));
        for (ResourceMap map : scenery.maps()) {
            Extent extent = map.grid().lattice().extent();
            all.add(of(
                    "Wind resource: " + map.name(),
                    extent,
                    Layer.ofWind(map),
                    "The long-term free wind, in cells of "
                            + Words.plain(map.grid().lattice().stepX()) + " m."));
            ResourceMap.Comparison comparison = map.comparison();
            if (comparison != null && comparison.speedRatio().summary().getCount() > 0) {
                all.add(
                        of(
                                "Map " + map.name() + " against " + comparison.other(),
                                extent,
                                ratios(comparison),
                                "The mean speed over that of the flow model " + comparison.other()
                                        + ". The outer colours also stand for all beyond them. Hatching marks separated flow for a tenth of the time or more."));
            }
        }
        return all;
    }

    /** There must be a turbine. */
    Picture wakes() {
        Extent farm =
                Extent.of(results.turbines().stream().map(SiteMaps::position).toList());
        MapView view = new MapView(farm.grown(0.14 * Math.max(farm.width(), farm.height())), SIDE, SIDE);
        Classes losses = Classes.covering(
                results.turbines().stream()
                        .mapToDouble(SiteMaps::wakeLossPercent)
                        .summaryStatistics(),
                Classes.BLUES);
        scenery.neighbours().forEach(position -> view.dot(position, radius(), "fill=\"" + Palette.GREY + "\"", ""));
        results.turbines()
                .forEach(turbine -> view.dot(
                        position(turbine),
                        1.6 * radius(),
                        "class=\"mark\" fill=\"" + losses.colour(wakeLossPercent(turbine)) + "\"",
                        turbine.name() + ": " + Words.fixed(wakeLossPercent(turbine), 1) + " %"));
        names(view);
        view.legend(losses, "Wake loss (%)");
        return new Picture("Wake loss across the farm", view.finish(scenery.northDeg(), true), List.of(), "", false);
    }

    static double wakeLossPercent(Results.TurbineResult turbine) {
        return Wording.lossPercent(turbine.grossGwh(), turbine.afterWakesGwh());
    }

    private Picture of(String title, Extent held, Layer layer, String caption) {
        MapView view = new MapView(held, SIDE, SIDE);
        view.paint(layer);
        results.turbines().forEach(turbine -> view.dot(position(turbine), 0.75 * radius(), "class=\"spot\"", ""));
        masts(view);
        view.legend(layer.classes(), layer.quantity());
        return new Picture(
                title,
                view.finish(scenery.northDeg(), true),
                List.of(),
                caption + (results.turbines().isEmpty() ? "" : " Dots are turbines."),
                false);
    }

    private static Layer ratios(ResourceMap.Comparison comparison) {
        DoubleSummaryStatistics ratios = comparison.speedRatio().summary();
        double width =
                Math.min(0.1, Scale.roundStep(Math.max(0.01, Math.max(1 - ratios.getMin(), ratios.getMax() - 1) / 4)));
        Raster separated = comparison.separatedShare();
        return new Layer(
                "Ratio of mean speed",
                comparison.speedRatio(),
                Classes.even(1 - 4 * width, width, RATIO),
                true,
                null,
                Raster.generate(
                        separated.lattice(),
                        (column, row) -> separated.get(column, row) >= LEAST_MARKED_SHARE ? 1 : 0));
    }

    private void names(MapView view) {
        if (results.turbines().size() <= MOST_NAMED) {
            results.turbines().forEach(turbine -> view.name(position(turbine), turbine.name(), -8));
        }
    }

    private void masts(MapView view) {
        for (Results.MastResult mast : results.masts()) {
            view.mast(new Position(mast.xM(), mast.yM()));
            view.name(new Position(mast.xM(), mast.yM()), mast.name(), 14);
        }
    }

    private double radius() {
        return Math.min(3.6, 55 / Math.sqrt(results.turbines().size() + 1.0));
    }

    private static Position position(Results.TurbineResult turbine) {
        return new Position(turbine.xM(), turbine.yM());
    }

    private static Optional<Picture.Key> key(boolean shown, String colour, String text) {
        return Optional.of(new Picture.Key(colour, text)).filter(unused -> shown);
    }
}
