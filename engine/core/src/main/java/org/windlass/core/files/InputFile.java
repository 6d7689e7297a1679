package org.windlass.core.files;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.Location;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Heading;
import org.windlass.core.table.DecimalMark;
import org.windlass.core.table.TextTable;
import org.windlass.core.text.Utf8Text;

/** A data file in memory. */
final class InputFile implements DataFile {
    private final Path path;
    private final String name;
    private final byte[] bytes;
    private final @Nullable DecimalMark decimalMark;
    private final Findings findings;

    InputFile(Path path, String name, byte[] bytes, @Nullable DecimalMark decimalMark, Findings findings) {
        this.path = path;
        this.name = name;
        this.bytes = bytes;
        this.decimalMark = decimalMark;
        this.findings = findings;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Location at(int line) {
        return new Location(path.toString(), line);
    }

    @Override
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
    }

    @Override
    public boolean isText() {
        return Utf8Text.isText(bytes);
    }

    @Override
    public DataTable table(Predicate<Heading> known) {
        Utf8Text text = Utf8Text.decode(bytes);
        text.warning(name).ifPresent(findings::warning);
        TextTable table = new TextTable(text.bytes(), this::at, known, decimalMark);
        table.report(name, findings);
        return table;
    }
}
