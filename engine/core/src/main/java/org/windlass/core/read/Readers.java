package org.windlass.core.read;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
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
        return catalog.at(kind).stream()
                .map(reader -> recognise(reader, file))
                .max(Comparator.naturalOrder())
                .orElse(FormatReader.Match.NONE);
    }

    /** {@code subject} heads the reader's findings. */
    <R extends FormatReader, T> T read(
            Class<R> kind, DataFile file, String subject, BiFunction<R, Findings, T> action) {
        FormatReader.Match best = match(kind, file);
        if (best == FormatReader.Match.NONE) {
            throw new InputException(
                    file.at(0),
                    "No installed " + ExtensionPoints.of(kind).name() + " knows the format of this file.",
                    "Save it as CSV, or add a plugin that reads it with --plugins.");
        }
        List<Installed<R>> able = catalog.at(kind).stream()
                .filter(reader -> recognise(reader, file) == best)
                .toList();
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
        return able.get(0).call(file.at(0), reader -> action.apply(reader, journal.at(Stage.READ, subject)));
    }

    private static FormatReader.Match recognise(Installed<? extends FormatReader> reader, DataFile file) {
        return reader.call(file.at(0), method -> method.recognise(file));
    }
}
