package org.windlass.core.files;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.MapReader;
import org.windlass.api.results.Stage;
import org.windlass.core.journal.Journal;
import org.windlass.host.plugin.Catalog;
import org.windlass.host.plugin.ExtensionPoints;
import org.windlass.host.plugin.Installed;

/** Hands each file to the reader that knows it best. */
public final class Readers {
    private final Catalog catalog;
    private final Journal journal;
    private final Set<String> used = new LinkedHashSet<>();

    public Readers(Catalog catalog, Journal journal) {
        this.catalog = catalog;
        this.journal = journal;
    }

    /** How well the best reader of a kind knows a file. */
    public FormatReader.Match match(Class<? extends FormatReader> kind, DataFile file) {
        return byMatch(kind, file).lastKey();
    }

    /**
     * Reads a file with the one reader that matches it best.
     *
     * @param subject heads the reader's findings
     * @param unplacedAt where a fault is reported that the reader cannot place
     */
    public <R extends FormatReader, T> T read(
            Class<R> kind, DataFile file, String subject, Location unplacedAt, BiFunction<R, Findings, T> action) {
        Installed<R> chosen = choose(kind, file);
        return chosen.call(unplacedAt, reader -> {
            try {
                T read = requireNonNull(action.apply(reader, journal.at(Stage.READ, subject)), "it returned null");
                MissingNumber.lookIn(read, file.at(0));
                return read;
            } catch (MissingNumber missing) {
                throw missing.naming(chosen);
            }
        });
    }

    /** One layer of a map; empty if the file has none such. */
    public Optional<MapReader.Sheet> sheet(DataFile file, MapReader.Layer layer) {
        Installed<MapReader> reader = choose(MapReader.class, file);
        return reader.call(file.at(0), method -> method.open(file, layer, journal.at(Stage.READ, file.name())))
                .map(sheet -> new GuardedSheet(sheet, reader, file.at(0)));
    }

    private <R extends FormatReader> Installed<R> choose(Class<R> kind, DataFile file) {
        if (!file.bytes().hasRemaining()) {
            throw new InputException(file.at(0), "The file is empty.", "Copy or export it again.");
        }
        NavigableMap<FormatReader.Match, List<Installed<R>>> byMatch = byMatch(kind, file);
        if (byMatch.lastKey() != FormatReader.Match.CERTAIN) {
            refuseOtherKind(kind, file);
        }
        if (byMatch.lastKey() == FormatReader.Match.NONE) {
            throw unknown(file, ExtensionPoints.of(kind).name());
        }
        List<Installed<R>> able = byMatch.lastEntry().getValue();
        if (able.size() > 1) {
            throw new InputException(
                    file.at(0),
                    "Several readers claim this file: "
                            + Words.list(able.stream()
                                    .map(reader -> reader.id() + " of plugin "
                                            + reader.plugin().id())
                                    .toList())
                            + ".",
                    "Remove all but one of these plugins.");
        }
        journal.tookPart(kind, able.get(0));
        used.add(able.get(0).id());
        return able.get(0);
    }

    /** The ids of the readers that have read a file. */
    public List<String> formatsUsed() {
        return List.copyOf(used);
    }

    public static InputException unknown(DataFile file, String reader) {
        List<String> members = file.members().stream().map(DataFile::name).toList();
        return members.isEmpty()
                ? new InputException(
                        file.at(0),
                        "No installed " + reader + " knows the format of this file.",
                        "Save it in another format, or add a plugin that reads it with --plugins. windlass methods lists the readers.")
                : new InputException(
                        file.at(0),
                        "The archive holds several files, and no installed " + reader + " takes them together.",
                        "Unpack it, or name one of them: " + Words.list(members) + ".");
    }

    /** Spares the user the complaints of a general reader about a file that is plainly something else. */
    private void refuseOtherKind(Class<? extends FormatReader> kind, DataFile file) {
        catalog.at(FormatReader.class).stream()
                .filter(reader -> !kind.isInstance(reader.method())
                        && reader.call(file.at(0), method -> method.recognise(file)) == FormatReader.Match.CERTAIN)
                .findFirst()
                .ifPresent(reader -> {
                    throw new InputException(
                            file.at(0),
                            "The file is in the format " + reader.id() + ", and holds nothing that a "
                                    + ExtensionPoints.of(kind).name() + " can use.",
                            "Name it under another key of the project. windlass inspect says what it holds.");
                });
    }

    /** NONE is always among the keys. */
    private <R extends FormatReader> NavigableMap<FormatReader.Match, List<Installed<R>>> byMatch(
            Class<R> kind, DataFile file) {
        NavigableMap<FormatReader.Match, List<Installed<R>>> byMatch = catalog.at(kind).stream()
                .collect(Collectors.groupingBy(
                        reader -> reader.call(file.at(0), method -> method.recognise(file)),
                        TreeMap::new,
                        Collectors.toList()));
        byMatch.putIfAbsent(FormatReader.Match.NONE, List.of());
        return byMatch;
    }
}
