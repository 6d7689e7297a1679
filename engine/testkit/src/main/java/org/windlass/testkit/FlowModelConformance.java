package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.stage.FlowModel;

/**
 * The checks of a {@link FlowModel}, from the first mast of {@link #setting} to its targets.
 *
 * @param <O> the record of its options
 */
public abstract class FlowModelConformance<O extends Record> extends ConfigurableConformance<O, FlowModel<O>> {
    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected FlowModelConformance(FlowModel<O> model, String options) {
        super(model, options);
    }

    /**
     * The site: by default a round hill of 60 m at (0, 0) with a roughness of 0.03 m, a mast of 80 m at (−1000, 0), and
     * targets at (0, 0) and (500, 500). Override it for a model that needs another, with a mast and two targets or more.
     */
    protected FlowModel.Setting setting() {
        Raster hill = Raster.generate(
                new Lattice(-8000, -8000, 100, 100, 161, 161),
                (column, row) -> 60 * Math.exp(-Math.pow(Math.hypot(column - 80, row - 80) / 6, 2)));
        return Examples.setting(
                new Landscape(hill, Raster.uniform(0.03), Raster.uniform(0), List.of(), SampleFarm.PLACE.latitudeDeg()),
                List.of(new FlowModel.Landmark("M", new Point(new Position(-1000, 0), 80))),
                List.of(
                        new FlowModel.Landmark("Top", new Point(new Position(0, 0), 80)),
                        new FlowModel.Landmark("Flank", new Point(new Position(500, 500), 100))));
    }

    @Override
    final Work work() {
        O options = options();
        FlowModel.Setting setting = setting();
        return findings -> method().prepare(setting, options, findings).carry(routes(setting), findings);
    }

    @Test
    void answersEachRoute() {
        List<FlowModel.Route> routes = routes(setting());
        List<Optional<FlowModel.Transfer>> transfers = flow().carry(routes, Findings.NONE);
        assertEquals(routes.size(), transfers.size(), "The number of transfers");
        for (Optional<FlowModel.Transfer> transfer : transfers) {
            assertTrue(transfer.isPresent(), "A target has no transfer");
            assertAllWithin(0.2, 4, transfer.orElseThrow().speedRatio(), "A ratio of speeds");
            assertAllWithin(-90, 90, transfer.orElseThrow().turningDeg(), "A turning in degrees");
        }
    }

    @Test
    void leavesTheWindAtTheMastAsItIs() {
        FlowModel.Start mast = routes(setting()).get(0).from();
        FlowModel.Transfer transfer = flow().carry(List.of(new FlowModel.Route(mast, mast.point())), Findings.NONE)
                .get(0)
                .orElseThrow();
        assertAllWithin(0.999, 1.001, transfer.speedRatio(), "The ratio from a mast to itself");
        assertAllWithin(-0.1, 0.1, transfer.turningDeg(), "The turning from a mast to itself");
    }

    @Test
    void givesMoreWindHigherUp() {
        FlowModel.Start mast = routes(setting()).get(0).from();
        Point above = new Point(mast.point().position(), 1.25 * mast.point().heightM());
        flow().carry(List.of(new FlowModel.Route(mast, above)), Findings.NONE)
                .get(0)
                .ifPresent(transfer -> assertWithin(
                        1.002, 1.2, transfer.speedRatio().mean(), "The ratio to a point a quarter higher"));
    }

    @Test
    void doesNotDependOnEarlierCalls() {
        List<FlowModel.Route> routes = routes(setting());
        List<FlowModel.Route> others = routes.subList(1, routes.size());
        FlowModel.Flow used = flow();
        used.carry(routes.subList(0, 1), Findings.NONE);
        assertSameAnswer(
                flow().carry(others, Findings.NONE),
                used.carry(others, Findings.NONE),
                "The host leaves out the calls whose answers it has");
    }

    private FlowModel.Flow flow() {
        return method().prepare(setting(), options(), Findings.NONE);
    }

    private static List<FlowModel.Route> routes(FlowModel.Setting setting) {
        FlowModel.Start mast = Examples.start(setting.masts().get(0).point());
        return setting.targets().stream()
                .map(target -> new FlowModel.Route(mast, target.point()))
                .toList();
    }
}
