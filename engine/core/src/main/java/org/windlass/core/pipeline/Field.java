package org.windlass.core.pipeline;

import java.util.List;
import java.util.stream.Stream;
import org.windlass.api.Findings;
import org.windlass.api.map.Extent;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.site.Turbine;
import org.windlass.api.stage.FlowModel;
import org.windlass.core.Progress;
import org.windlass.core.cache.Stages;
import org.windlass.core.files.LentFiles;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.Project;
import org.windlass.core.read.FarmReader;
import org.windlass.core.read.MapFrame;
import org.windlass.core.read.ProjectFolder;
import org.windlass.core.terrain.Grounds;
import org.windlass.core.terrain.Places;
import org.windlass.core.terrain.Sheets;
import org.windlass.core.terrain.TerrainStep;

/** The ground of a site, the flow across it, and where that is to be mapped. The flow holds within {@code area}, on the ground. */
public record Field(
        MapFrame frame, Grounds grounds, Carrier carrier, List<MapPlan> maps, Position centre, Extent area) {
    /** Reads the terrain and the boundaries, and lets the flow model check them. */
    static Field of(
            Project project,
            MapFrame frame,
            List<Site.Source> masts,
            FarmReader.Farm farm,
            ProjectFolder folder,
            Stages stages,
            Journal journal) {
        List<FlowModel.Landmark> towers = masts.stream()
                .filter(mast -> !mast.isAtlas())
                .map(mast -> new FlowModel.Landmark(mast.name(), new Point(mast.position(), mast.topM())))
                .toList();
        List<FlowModel.Landmark> targets = Stream.concat(
                        farm.turbines().stream().map(turbine -> new FlowModel.Landmark(turbine.name(), turbine.hub())),
                        project.probes().stream().map(probe -> new FlowModel.Landmark(probe.name(), probe.point())))
                .toList();
        // Neighbours need their ground, but must not move the flow across the site itself.
        List<FlowModel.Landmark> neighbours = farm.neighbours().all().stream()
                .map(turbine -> new FlowModel.Landmark(turbine.name(), turbine.hub()))
                .toList();
        List<Places.Place> places = Stream.of(towers, targets, neighbours)
                .flatMap(List::stream)
                .map(mark -> new Places.Place(
                        mark.name(),
                        mark.point().position(),
                        frame.onGround(mark.point().position())))
                .toList();
        List<Position> known = places.isEmpty()
                ? masts.stream().map(Site.Source::position).toList()
                : places.stream().map(Places.Place::onMap).toList();
        List<MapPlan> maps = MapPlan.all(project.maps(), farm, Extent.of(known), Sheets.of(folder, journal));
        List<Places.Place> outposts = maps.stream()
                .flatMap(map -> map.lattice().extent().corners().stream()
                        .map(corner ->
                                new Places.Place("a corner of the map " + map.name(), corner, frame.onGround(corner))))
                .toList();
        Extent area = Extent.of(Stream.concat(
                        places.isEmpty() && !maps.isEmpty() ? Stream.empty() : known.stream(),
                        outposts.stream().map(Places.Place::onMap))
                .map(frame::onGround)
                .toList());

        Extent onMap = Extent.of(area.corners().stream().map(frame::onMap).toList());
        Extent reach = project.flow().call(method -> reach(method, onMap, project));
        Grounds grounds = new TerrainStep(
                        folder,
                        project.terrain(),
                        new Places(frame, places, outposts, area),
                        reach.equals(onMap)
                                ? area
                                : Extent.of(reach.corners().stream()
                                        .map(frame::onGround)
                                        .toList()))
                .take(stages, journal);
        Journal own = new Journal();
        Progress progress = stages.progress();
        FlowModel.Setting setting = new FlowModel.Setting(
                grounds.landscape(),
                onGround(towers, frame),
                onGround(targets, frame),
                area,
                frame::onMap,
                new LentFiles(folder.files(own), folder.readers(own)),
                progress::note,
                maps.stream().map(MapPlan::spanned).toList(),
                progress::notice,
                stages.modelFolder());
        FlowModel.Flow flow = project.flow().call(method -> prepare(method, project, setting, own.at(Stage.FLOW)));
        journal.add(own.contents());
        List<Object> preparedFrom = List.of(
                setting.landscape(),
                setting.masts(),
                setting.targets(),
                area,
                setting.maps(),
                own.contents().looks().isEmpty()
                        ? List.of()
                        : List.of(folder, own.contents().looks()));
        return new Field(
                frame,
                grounds,
                new Carrier(project.flow(), flow, frame, preparedFrom, stages),
                maps,
                places.isEmpty()
                        ? area.centre()
                        : frame.onGround(Extent.of(known).centre()),
                area);
    }

    /** Whether its flow takes an outside program, and so may take long. */
    public boolean runsProgram() {
        return !carrier.program().isEmpty();
    }

    /** Whether its flow reaches these turbines. */
    public boolean covers(List<Turbine> turbines) {
        return turbines.stream()
                .map(turbine -> frame.onGround(turbine.hub().position()))
                .allMatch(place -> area.grown(1e-6).contains(place.xM(), place.yM()));
    }

    Field in(Stages later) {
        return new Field(frame, grounds, carrier.in(later), maps, centre, area);
    }

    double elevationM(Position position) {
        return grounds.elevationM(frame.onGround(position));
    }

    double rixPercent(Position position) {
        return grounds.rixPercent(frame.onGround(position));
    }

    private static List<FlowModel.Landmark> onGround(List<FlowModel.Landmark> marks, MapFrame frame) {
        return marks.stream()
                .map(mark -> new FlowModel.Landmark(mark.name(), frame.onGround(mark.point())))
                .toList();
    }

    private static <O extends Record> Extent reach(FlowModel<O> method, Extent site, Project project) {
        return method.reach(site, project.flow().optionsOf(method));
    }

    private static <O extends Record> FlowModel.Flow prepare(
            FlowModel<O> method, Project project, FlowModel.Setting setting, Findings findings) {
        return method.prepare(setting, project.flow().optionsOf(method), findings);
    }
}
