package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.ResourceReader;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;

/** The checks of a {@link ResourceReader}. */
public abstract class ResourceReaderConformance extends FormatReaderConformance<ResourceReader> {
    protected ResourceReaderConformance(ResourceReader reader) {
        super(reader);
    }

    @Override
    final ResourceReader.Resources readAll(DataFile file, Findings findings) {
        return method().read(file, findings);
    }

    @Test
    void givesWeibullsFromNorthInMetresPerSecond() {
        ResourceReader.Resources resources = readAll(sound(), Findings.NONE);
        List<WindClimate> climates = Stream.concat(
                        resources.sites().stream().map(ResourceReader.Site::climate),
                        resources.grids().stream()
                                .flatMap(grid -> grid.at(grid.lattice().extent().centre()).stream()))
                .toList();
        assertFalse(climates.isEmpty(), "The sample gave no site, and no wind in the middle of a grid");
        for (WindClimate climate : climates) {
            assertEquals(0, climate.firstCentreDeg(), "The centre of the first sector");
            climate.sectors().forEach(sector -> assertInstanceOf(Weibull.class, sector.speed()));
            assertLifelike(climate);
        }
    }
}
