package org.windlass.api.read;

import java.nio.ByteBuffer;
import java.util.function.Predicate;
import org.windlass.api.Location;

/** One of the user's files, with gzip already undone. */
public interface DataFile {
    /** The name to use in findings. It holds no absolute path. */
    String name();

    /** The place to use in problems; line 0 is the file as a whole. */
    Location at(int line);

    /** The bytes of the file, read-only. */
    ByteBuffer bytes();

    /** Whether the file is text, in any encoding. */
    boolean isText();

    /**
     * Reads the file as a table of delimited text, whatever its encoding, line ends and separator. The header is the
     * row with the most headings that the reader knows; whatever stands above it is passed over.
     *
     * @throws InputException if the file holds no table
     */
    DataTable table(Predicate<Heading> known);
}
