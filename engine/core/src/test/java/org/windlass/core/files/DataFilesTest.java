package org.windlass.core.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windlass.api.Location;
import org.windlass.core.options.FileName;
import org.windlass.testkit.RecordedFindings;

class DataFilesTest {
    private static final Location AT = new Location("project.yaml", 4);

    @TempDir
    Path folder;

    private List<String> names(String pattern) {
        return new DataFiles(folder, null, new RecordedFindings())
                .find(new FileName(pattern, AT)).stream()
                        .map(file -> file.get().name())
                        .toList();
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @Test
    void patternsMatchInOrderAndPassOverHiddenFiles() throws IOException {
        Files.createDirectory(folder.resolve("raw [1]"));
        for (String name : List.of("b.csv", "a.csv", "._a.csv", "a.txt")) {
            Files.writeString(folder.resolve("raw [1]").resolve(name), "x");
        }

        assertThat(names("raw [1]/*.csv")).containsExactly("raw [1]/a.csv", "raw [1]/b.csv");
        assertThat(names("r*\\?.txt")).containsExactly("raw [1]/a.txt");
        assertThat(names(folder.resolve("raw [1]/a.csv").toString())).containsExactly("a.csv");
        assertThatThrownBy(() -> names("raw [1]/a.cvs"))
                .hasMessageContainingAll("project.yaml:4", "Did you mean a.csv?");
        assertThatThrownBy(() -> names("raw [1]")).hasMessageContaining("not an ordinary file");
    }

    @Test
    void gzipIsUndoneWithinALimit() throws IOException {
        byte[] packed = gzip("a,b\n1,2\n".getBytes(UTF_8));
        byte[] large = gzip(new byte[(1 << 20) + 1]);

        assertThat(Bytes.unpack(packed, 1, AT)).asString(UTF_8).isEqualTo("a,b\n1,2\n");
        assertThatThrownBy(() -> Bytes.unpack(Arrays.copyOf(packed, packed.length - 3), 1, AT))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Bytes.unpack(large, 1, AT)).hasMessageContaining("limit of 1 MB");
    }
}
