package org.windlass.core.read;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.windlass.api.read.FormatReader;
import org.windlass.api.results.Stage;
import org.windlass.api.stage.CoordinateSystems;
import org.windlass.api.stage.LandCover;
import org.windlass.core.cache.Fingerprinted;
import org.windlass.core.files.DataFiles;
import org.windlass.core.files.Readers;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.MapKeys;
import org.windlass.host.plugin.Catalog;
import org.windlass.io.table.DecimalMark;

/** A project's folder, and all else that decides what is read from its files. */
public record ProjectFolder(Path path, @Nullable DecimalMark decimalMark, MapKeys mapKeys, Catalog catalog)
        implements Fingerprinted {
    public DataFiles files(Journal journal) {
        return new DataFiles(path, decimalMark, journal::saw, journal.at(Stage.READ));
    }

    public Readers readers(Journal journal) {
        return new Readers(catalog, journal);
    }

    public ProjectMap map(Journal journal) {
        return new ProjectMap(mapKeys.crs(), mapKeys.methodId(), catalog, journal);
    }

    /** Every installed reader counts, since any might claim a file. */
    @Override
    public Object fingerprint() {
        return Arrays.asList(
                decimalMark,
                mapKeys,
                catalog.at(FormatReader.class),
                catalog.at(CoordinateSystems.class),
                catalog.at(LandCover.class));
    }
}
