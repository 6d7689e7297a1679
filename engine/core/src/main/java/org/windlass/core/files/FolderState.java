package org.windlass.core.files;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.api.read.FileName;
import org.windlass.core.journal.Look;
import org.windlass.host.options.FileNames;
import org.windlass.io.Bytes;
import org.windlass.io.Disk;
import org.windlass.io.Sha256;

/** What a project's files hold at the time of one run. Each is hashed once. Threads may share it. */
public final class FolderState {
    private final Path folder;
    private final Map<Path, String> hashes = new ConcurrentHashMap<>();

    public FolderState(Path folder) {
        this.folder = folder;
    }

    /** The hashes of the files that a name stands for. Past the limit of a data file it is the size, so that such a file is refused quickly. */
    public List<String> contentOf(FileName name) {
        return matches(name.pattern()).stream()
                .map(file -> file.toFile().length() > (long) Bytes.MOST_MEGABYTES << 20
                        ? String.valueOf(file.toFile().length())
                        : sha256(file))
                .toList();
    }

    /** Whether the disk still gives the same answer. */
    public boolean holds(Look look) {
        try {
            return look.answer()
                    .equals(
                            switch (look.kind()) {
                                case MATCHES -> spell(matches(look.subject()), folder, look.subject());
                                case CONTENT -> sha256(folder.resolve(look.subject()));
                                case SIBLING ->
                                    spell(
                                            Disk.sibling(folder.resolve(look.subject()), look.detail()).stream()
                                                    .toList(),
                                            folder,
                                            look.subject());
                            });
        } catch (InvalidPathException inAnotherLocale) {
            return false;
        }
    }

    /** As a look has them, for files that were found by a pattern. */
    static String spell(List<Path> files, Path folder, String pattern) {
        return files.stream()
                .map(file -> FileNames.isAbsolute(pattern) ? file.toString() : relative(file, folder))
                .collect(joining("\n"));
    }

    static String relative(Path file, Path folder) {
        return folder.toAbsolutePath()
                .relativize(file.toAbsolutePath())
                .toString()
                .replace(File.separatorChar, '/');
    }

    private List<Path> matches(String pattern) {
        return new Problems()
                .attempt(() -> DataFiles.locate(folder, new FileName(pattern, new Location("", 0)))
                        .paths())
                .orElse(List.of());
    }

    /** Empty for what cannot be read. */
    private String sha256(Path file) {
        return hashes.computeIfAbsent(
                file.toAbsolutePath(), unused -> Sha256.of(file).orElse(""));
    }
}
