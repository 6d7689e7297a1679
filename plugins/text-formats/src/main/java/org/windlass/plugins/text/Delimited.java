package org.windlass.plugins.text;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.Heading;

/** What the readers of delimited text share: any text may be a table, unless another reader knows it better. */
abstract class Delimited implements FormatReader {
    @Override
    public String id() {
        return "delimited";
    }

    @Override
    public Match recognise(DataFile file) {
        return file.isText() ? Match.POSSIBLE : Match.NONE;
    }

    /** Reads every row, and reports the faults of all of them together. */
    static <T> List<T> eachRow(DataTable table, Function<Integer, T> read) {
        Problems problems = new Problems();
        List<T> values =
                problems.attemptEach(IntStream.range(0, table.rows()).boxed().toList(), read);
        problems.throwIfAny();
        return values;
    }

    static String namesOf(DataTable table) {
        return Words.list(table.headings().stream()
                .map(Heading::text)
                .filter(text -> !text.isEmpty())
                .toList());
    }
}
