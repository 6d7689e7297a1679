package org.windlass.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import org.windlass.api.Location;
import org.windlass.api.read.DataFile;
import org.windlass.io.Bytes;
import org.windlass.io.Disk;
import org.windlass.io.InputFile;

/** Files for the tests of a reader, opened as the host opens them. */
public final class TestFiles {
    private TestFiles() {}

    /** A file in memory, without siblings. */
    public static DataFile of(String text) {
        return of(text.getBytes(UTF_8));
    }

    /** A file in memory, without siblings. */
    public static DataFile of(byte[] bytes) {
        return of("file", bytes);
    }

    /** A file in memory with a name, and without siblings. */
    public static DataFile of(String name, byte[] bytes) {
        return open(new InputFile.Origin(name, name, path -> Optional.empty()), bytes);
    }

    /** A file on the disk, with the others in its folder as siblings. */
    public static DataFile of(Path file) {
        return open(
                new InputFile.Origin(
                        file.toString(),
                        file.getFileName().toString(),
                        path -> Disk.sibling(file, path).map(TestFiles::of)),
                Bytes.read(file, Bytes.MOST_MEGABYTES, new Location(file.toString(), 0)));
    }

    /** Other content, with a file's name and siblings. */
    static DataFile inPlaceOf(DataFile file, byte[] bytes) {
        return open(new InputFile.Origin(file.at(0).file(), file.name(), file::sibling), bytes);
    }

    private static DataFile open(InputFile.Origin origin, byte[] bytes) {
        return InputFile.open(origin, bytes, null, new InputFile.Setting(null, new RecordedFindings()));
    }
}
