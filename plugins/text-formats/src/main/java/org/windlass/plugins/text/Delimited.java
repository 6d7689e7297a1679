package org.windlass.plugins.text;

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

    static String namesOf(DataTable table) {
        return Words.list(table.headings().stream()
                .map(Heading::text)
                .filter(text -> !text.isEmpty())
                .toList());
    }
}
