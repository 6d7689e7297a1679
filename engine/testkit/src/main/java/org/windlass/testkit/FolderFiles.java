package org.windlass.testkit;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FileName;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.MapReader;
import org.windlass.api.read.ProjectFiles;
import org.windlass.api.read.ResourceReader;
import org.windlass.host.plugin.Installed;

/** The files in a folder, read by the readers on the class path. Names hold no wildcards. */
record FolderFiles(Path folder) implements ProjectFiles {
    /** Where Maven keeps a test's files. */
    static final FolderFiles RESOURCES = new FolderFiles(Path.of("src", "test", "resources"));

    @Override
    public List<DataFile> open(FileName name) {
        return List.of(TestFiles.of(folder.resolve(name.pattern())));
    }

    @Override
    public MapReader.Sheet map(DataFile file) {
        return best(MapReader.class, file)
                .open(file, MapReader.Layer.OTHER, Findings.NONE)
                .orElseThrow();
    }

    @Override
    public ResourceReader.Resources resources(DataFile file) {
        return best(ResourceReader.class, file).read(file, Findings.NONE);
    }

    private static <R extends FormatReader> R best(Class<R> kind, DataFile file) {
        return ClassPath.catalog().at(kind).stream()
                .map(Installed::method)
                .filter(reader -> reader.recognise(file) != FormatReader.Match.NONE)
                .max(Comparator.comparing(reader -> reader.recognise(file)))
                .orElseThrow(() -> new InputException(
                        file.at(0),
                        "No reader on the class path knows this file.",
                        "Give the test ProjectFiles of its own."));
    }
}
