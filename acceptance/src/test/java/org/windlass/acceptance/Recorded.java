package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file in the repository that is made from the code. With -Dwindlass.record=true the tests write it. */
final class Recorded {
    static final String HOW = "Run mvn verify -Dwindlass.record=true, and commit the change.";

    private Recorded() {}

    static void assertCurrent(Path file, String text) throws IOException {
        if (Boolean.getBoolean("windlass.record")) {
            Files.writeString(file, text);
        }
        assertThat(Files.readString(file))
                .as(file.getFileName() + " is out of date. " + HOW)
                .isEqualTo(text);
    }
}
