package org.windlass.core.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FileName;
import org.windlass.core.journal.Look;
import org.windlass.host.options.FileNames;
import org.windlass.io.Bytes;
import org.windlass.io.Disk;
import org.windlass.io.InputFile;
import org.windlass.io.MappedFile;
import org.windlass.io.Sha256;
import org.windlass.io.table.DecimalMark;

/** Opens the files that a project names, and tells of their hashes. A # after a file's name chooses a sheet, or a file of an archive. */
public final class DataFiles {
    private final Path folder;
    private final InputFile.Setting setting;
    private final @Nullable Consumer<Look> log;

    record Found(List<Path> paths, @Nullable String part) {}

    /** {@code log} hears of every look at the disk. Without it, no file is hashed. */
    public DataFiles(Path folder, @Nullable DecimalMark decimalMark, @Nullable Consumer<Look> log, Findings findings) {
        this.log = log;
        this.folder = folder;
        setting = new InputFile.Setting(decimalMark, findings);
    }

    /** The files that a name stands for. Each is read when it is asked for, so that only one need be in memory. */
    public List<Supplier<DataFile>> find(FileName name) {
        return find(name, false);
    }

    /** The same for maps, of which large ones stay on the disk. */
    public List<Supplier<DataFile>> findMaps(FileName name) {
        return find(name, true);
    }

    private List<Supplier<DataFile>> find(FileName name, boolean maps) {
        Found found = locate(folder, name);
        note(Look.Kind.MATCHES, name.pattern(), "", () -> FolderState.spell(found.paths(), folder, name.pattern()));
        return found.paths().stream()
                .<Supplier<DataFile>>map(path -> () -> open(path, found.part(), name, maps))
                .toList();
    }

    /** For a name that must stand for one file. */
    public DataFile open(FileName name) {
        return only(find(name), name);
    }

    public DataFile openMap(FileName name) {
        return only(findMaps(name), name);
    }

    private static DataFile only(List<Supplier<DataFile>> files, FileName name) {
        if (files.size() > 1) {
            throw new InputException(
                    name.location(),
                    Words.quote(name.pattern()) + " matches " + files.size() + " files, but one is needed here.",
                    "Name the one to use.");
        }
        return files.get(0).get();
    }

    /** A # that is part of an existing file's name chooses nothing. */
    static Found locate(Path folder, FileName name) {
        try {
            return new Found(Globs.find(folder, name), null);
        } catch (InputException asAWhole) {
            String pattern = name.pattern();
            for (int mark = pattern.indexOf('#', 1); mark > 0; mark = pattern.indexOf('#', mark + 1)) {
                FileName before = new FileName(pattern.substring(0, mark), name.location());
                Optional<List<Path>> paths = new Problems()
                        .attempt(() -> Globs.find(folder, before))
                        .filter(found -> found.stream().allMatch(Files::isRegularFile));
                if (paths.isPresent()) {
                    return new Found(paths.get(), pattern.substring(mark + 1));
                }
            }
            throw asAWhole;
        }
    }

    private DataFile open(Path path, @Nullable String part, FileName named, boolean isMap) {
        String name = FileNames.isAbsolute(named.pattern())
                ? path.getFileName().toString()
                : FolderState.relative(path, folder);
        String subject = FolderState.spell(List.of(path), folder, named.pattern());
        InputFile.Origin origin = new InputFile.Origin(path.toString(), name, other -> {
            Optional<Path> found = Disk.sibling(path, other);
            note(
                    Look.Kind.SIBLING,
                    subject,
                    other,
                    () -> FolderState.spell(found.stream().toList(), folder, subject));
            return found.map(sibling -> open(sibling, null, named, isMap));
        });
        Optional<DataFile> mapped = isMap && part == null ? MappedFile.open(path, origin, setting) : Optional.empty();
        if (mapped.isPresent()) {
            note(Look.Kind.CONTENT, subject, name, () -> Sha256.of(mapped.get().bytes()));
            return mapped.get();
        }
        byte[] raw = Bytes.read(path, Bytes.MOST_MEGABYTES, named.location());
        note(Look.Kind.CONTENT, subject, name, () -> Sha256.of(raw));
        return InputFile.open(origin, raw, part, setting);
    }

    private void note(Look.Kind kind, String subject, String detail, Supplier<String> answer) {
        if (log != null) {
            log.accept(new Look(kind, subject, detail, answer.get()));
        }
    }
}
