package org.windlass.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.map.Atlas;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.results.Results;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.stage.Exporter;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.Sectors;
import org.windlass.core.read.Station;
import org.windlass.core.resource.ArcTables;
import org.windlass.core.resource.Binning;
import org.windlass.core.resource.Resource;
import org.windlass.core.resource.SectorMix;
import org.windlass.host.options.Choice;

/** What the exporters see of an assessment. */
record Exports(Site site, Results results, SiteWinds winds, List<ResourceMap> maps) implements Exporter.Source {
    /** The usual classes and heights of a wind atlas. */
    private static final List<Double> ROUGHNESSES_M = List.of(0.0, 0.03, 0.1, 0.4, 1.5);

    private static final List<Double> HEIGHTS_M = List.of(10.0, 25.0, 50.0, 100.0, 200.0);

    List<Exporter.Output> outputs() {
        return site.project().exports().stream()
                .flatMap(choice -> choice.call(method -> export(method, choice)).stream())
                .toList();
    }

    private <O extends Record> List<Exporter.Output> export(Exporter<O> method, Choice<?> choice) {
        List<Exporter.Output> outputs = List.copyOf(method.export(this, choice.optionsOf(method)));
        choice.installed()
                .require(
                        outputs.stream()
                                .noneMatch(output ->
                                        output.path().isEmpty() || output.path().contains("")),
                        "a name for each file");
        return outputs;
    }

    @Override
    public List<Exporter.NamedClimate> measured(Sectors sectors) {
        List<Exporter.NamedClimate> climates = new ArrayList<>();
        for (Site.Source mast : site.masts()) {
            if (mast.station() instanceof Station.Measured measured) {
                for (double heightM : measured.heightsM()) {
                    Resource resource = Resource.of(measured.series().windNear(heightM));
                    climates.add(new Exporter.NamedClimate(
                            mast.name(),
                            site.placeOf(mast.position()),
                            resource.binned(FlowModel.Transfer.NONE, known(Stream.of(resource), sectors), heightM)));
                }
            }
        }
        return climates;
    }

    @Override
    public List<Exporter.NamedClimate> probes(Sectors sectors) {
        return winds.probes().stream()
                .map(probe -> {
                    Binning binning = new Binning(
                            known(probe.counting().map(share -> share.wind().resource()), sectors));
                    probe.counting()
                            .forEach(share -> share.wind()
                                    .resource()
                                    .addTo(binning, share.wind().transfer(), share.weight()));
                    return new Exporter.NamedClimate(
                            probe.name(),
                            site.placeOf(probe.point().position()),
                            binning.climate(probe.point().heightM()));
                })
                .toList();
    }

    @Override
    public List<Exporter.NamedAtlas> atlases() {
        return winds.masts().stream()
                .filter(mast -> !mast.source().isAtlas()
                        && !mast.main().resource().rose().isEmpty())
                .flatMap(mast -> atlas(mast).stream())
                .toList();
    }

    private Optional<Exporter.NamedAtlas> atlas(MastWinds mast) {
        List<List<FlowModel.Transfer>> transfers =
                site.field().carrier().generalise(mast.main(), ROUGHNESSES_M, HEIGHTS_M);
        if (transfers.isEmpty()) {
            return Optional.empty();
        }
        ArcTables tables = new ArcTables(mast.main().resource());
        List<Atlas.RoughnessClass> classes = IntStream.range(0, ROUGHNESSES_M.size())
                .mapToObj(r -> new Atlas.RoughnessClass(
                        ROUGHNESSES_M.get(r),
                        IntStream.range(0, HEIGHTS_M.size())
                                .mapToObj(h -> new SectorMix(List.of(new SectorMix.Part(
                                                tables, transfers.get(r).get(h), 1)))
                                        .climate(HEIGHTS_M.get(h)))
                                .toList()))
                .toList();
        return Optional.of(new Exporter.NamedAtlas(
                mast.name(), new Atlas(classes, site.placeOf(mast.source().position()))));
    }

    /** Wind without any direction is not given a rose that was never measured. */
    private static Sectors known(Stream<Resource> resources, Sectors wanted) {
        return resources.anyMatch(resource -> resource.rose().isEmpty()) ? new Sectors(1) : wanted;
    }

    @Override
    public Optional<LatLon> placeOf(Position position) {
        return Optional.ofNullable(site.placeOf(position));
    }
}
