package org.windlass.core.read;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FormatReader;
import org.windlass.api.results.Stage;
import org.windlass.core.journal.Journal;
import org.windlass.core.plugin.Catalog;
import org.windlass.core.plugin.ExtensionPoints;
import org.windlass.core.plugin.Installed;

/** Hands each file to the reader that knows it best. */
public final class Readers {
    private final Catalog catalog;
    private final Journal journal;

    public Readers(Catalog catalog, Journal journal) {
        this.catalog = catalog;
        this.journal = journal;
    }

    /** How well the best reader of a kind knows a file. */
    FormatReader.Match match(Class<? extends FormatReader> kind, DataFile file) {
        return byMatch(kind, file).lastKey();
    }

    /**
     * Reads a file with the one reader that matches it best.
     *
     * @param subject heads the reader's findings
     * @param unplacedAt where a fault is reported that the reader cannot place
     */
    <R extends FormatReader, T> T read(
            Class<R> kind, DataFile file, String subject, Location unplacedAt, BiFunction<R, Findings, T> action) {
        NavigableMap<FormatReader.Match, List<Installed<R>>> byMatch = byMatch(kind, file);
        if (byMatch.lastKey() == FormatReader.Match.NONE) {
            throw new InputException(
                    file.at(0),
                    "No installed " + ExtensionPoints.of(kind).name() + " knows the format of this file.",
                    "Save it as CSV, or add a plugin that reads it with --plugins.");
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
        journal.tookPart(able.get(0).plugin());
        return able.get(0).call(unplacedAt, reader -> action.apply(reader, journal.at(Stage.READ, subject)));
    }

    /** Asks each reader once, since one may parse the whole file to answer. NONE is always among the keys. */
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
