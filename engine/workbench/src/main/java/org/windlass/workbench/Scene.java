package org.windlass.workbench;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.windlass.api.map.Area;
import org.windlass.api.map.Extent;
import org.windlass.api.site.Position;
import org.windlass.core.pipeline.Finished;
import org.windlass.core.pipeline.Site;
import org.windlass.headless.Sceneries;
import org.windlass.report.Scenery;
import org.windlass.report.chart.Classes;
import org.windlass.report.chart.Layer;

/**
 * What the map shows beneath the turbines, in the project's coordinates.
 *
 * @param number changes with it
 */
record Scene(
        int number,
        Extent extent,
        double northDeg,
        List<Image> layers,
        List<Place> masts,
        List<Place> neighbours,
        List<Area> boundary,
        List<Area> exclusions,
        double spacingDiameters) {
    private static final int PIXELS = 1100;

    /** {@code url} holds the picture itself. */
    record Image(String title, String quantity, Extent extent, String url, Classes classes) {}

    /** A mast has no diameter. */
    record Place(String name, Position position, double diameterM) {}

    static Scene of(int number, Finished run) {
        Site site = run.site();
        Scenery scenery = Sceneries.of(run);
        List<Image> layers = new ArrayList<>();
        Optional.ofNullable(scenery.elevationM())
                .ifPresent(elevationM -> layers.add(image("Terrain", Layer.ofElevation(elevationM))));
        scenery.maps().stream().limit(1).forEachOrdered(map -> layers.add(image("Wind resource", Layer.ofWind(map))));
        return new Scene(
                number,
                scenery.site(),
                scenery.northDeg(),
                layers,
                site.masts().stream()
                        .map(mast -> new Place(mast.name(), mast.position(), 0))
                        .toList(),
                site.neighbours().all().stream()
                        .map(turbine -> new Place(
                                turbine.name(),
                                turbine.hub().position(),
                                turbine.type().rotorDiameterM()))
                        .toList(),
                scenery.boundary(),
                scenery.exclusions(),
                site.bounds().spacingDiameters());
    }

    private static Image image(String title, Layer layer) {
        Extent extent = layer.values().lattice().extent();
        byte[] png = layer.png(extent, (int) Math.ceil(PIXELS * Math.min(1, extent.width() / extent.height())));
        return new Image(
                title,
                layer.quantity(),
                extent,
                "data:image/png;base64," + Base64.getEncoder().encodeToString(png),
                layer.classes());
    }
}
