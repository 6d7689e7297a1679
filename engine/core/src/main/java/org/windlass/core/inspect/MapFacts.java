package org.windlass.core.inspect;

import java.util.DoubleSummaryStatistics;
import org.apache.commons.math3.special.Gamma;
import org.windlass.api.Findings;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.map.Area;
import org.windlass.api.map.Atlas;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Raster;
import org.windlass.api.map.ResourceGrid;
import org.windlass.api.read.AreaReader;
import org.windlass.api.read.MapReader;
import org.windlass.api.read.ResourceReader;
import org.windlass.core.resource.Resource;

/** Works out the facts of maps, areas, atlases and resource files. */
final class MapFacts {
    /** A larger map is looked at in about this many cells a side. */
    private static final int MOST_CELLS = 1000;

    private MapFacts() {}

    static Facts of(Content.OfMap map, Findings findings) {
        MapReader.Sheet first = map.layers().values().iterator().next();
        Problems problems = new Problems();
        String crs = problems.attempt(first::crs).flatMap(stated -> stated).orElse(null);
        problems.all().forEach(problem -> findings.warning(problem.cause() + " " + problem.remedy()));
        return new Facts.OfMap(
                Kind.MAP,
                crs,
                first.extent(),
                first.lattice().orElse(null),
                map.layers().entrySet().stream()
                        .map(layer -> of(layer.getKey(), layer.getValue(), findings))
                        .toList());
    }

    private static Facts.LayerFacts of(MapReader.Layer layer, MapReader.Sheet sheet, Findings findings) {
        Extent extent = sheet.extent();
        double step = Math.max(extent.width(), extent.height()) / MOST_CELLS;
        Raster read = sheet.read(
                extent,
                sheet.lattice()
                        .map(cells -> Math.max(step, Math.min(cells.stepX(), cells.stepY())))
                        .orElse(Math.max(step, 1e-6)));
        if (sheet.lattice().map(cells -> cells.cells() > read.lattice().cells()).orElse(true)) {
            findings.info("The figures are those of a sample of "
                    + read.lattice().columns() + " by " + read.lattice().rows() + " cells.");
        }
        return of(layer == MapReader.Layer.OTHER ? "values" : Words.keyword(layer), read);
    }

    private static Facts.LayerFacts of(String holds, Raster raster) {
        DoubleSummaryStatistics values = raster.summary();
        boolean any = values.getCount() > 0;
        return new Facts.LayerFacts(
                holds,
                100.0 * (double) values.getCount() / (double) raster.lattice().cells(),
                any ? values.getMin() : null,
                any ? values.getAverage() : null,
                any ? values.getMax() : null);
    }

    static Facts of(AreaReader.Areas areas) {
        return new Facts.OfAreas(
                Kind.AREAS,
                areas.crs(),
                areas.areas().stream().map(Area::extent).toList());
    }

    static Facts of(Atlas atlas) {
        return new Facts.OfAtlas(
                Kind.ATLAS,
                atlas.place(),
                atlas.classes().get(0).climates().get(0).sectors().size(),
                atlas.heightsM(),
                atlas.classes().stream()
                        .map(one -> new Facts.ClassFacts(
                                one.roughnessM(),
                                one.climates().stream()
                                        .map(climate -> Resource.of(climate).meanSpeedMs())
                                        .toList()))
                        .toList());
    }

    static Facts of(ResourceReader.Resources resources) {
        return new Facts.OfResources(
                Kind.RESOURCES,
                resources.grids().stream()
                        .map(grid -> new Facts.GridFacts(
                                grid.heightM(), grid.sectors().size(), grid.lattice(), speedsMs(grid)))
                        .toList(),
                resources.sites().stream()
                        .map(site -> new Facts.SiteFacts(
                                site.name(),
                                site.position().xM(),
                                site.position().yM(),
                                site.climate().heightM(),
                                Resource.of(site.climate()).meanSpeedMs()))
                        .toList());
    }

    private static Facts.LayerFacts speedsMs(ResourceGrid grid) {
        Raster meansMs = Raster.generate(grid.lattice(), (column, row) -> {
            double time = 0;
            double sum = 0;
            for (ResourceGrid.Sector sector : grid.sectors()) {
                double frequency = sector.frequency().get(column, row);
                time += frequency;
                sum += frequency > 0
                        ? frequency
                                * sector.weibullAMs().get(column, row)
                                * Gamma.gamma(1 + 1 / sector.weibullK().get(column, row))
                        : 0;
            }
            return sum / time;
        });
        return of("mean-speed", meansMs);
    }
}
