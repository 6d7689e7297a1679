package org.windlass.core.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windlass.api.Location;
import org.windlass.api.read.FileName;
import org.windlass.testkit.RecordedFindings;

class DataFilesTest {
    private static final Location AT = new Location("project.yaml", 4);

    @TempDir
    Path folder;

    private List<String> names(String pattern) {
        return new DataFiles(folder, null, null, new RecordedFindings())
                .find(new FileName(pattern, AT)).stream()
                        .map(file -> file.get().name())
                        .toList();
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
    void aHashSignChoosesAPartUnlessAFileIsNamedSo() throws IOException {
        Files.writeString(folder.resolve("mast #2.csv"), "x");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("all #1.zip")))) {
            for (String name : List.of("a.csv", "b.csv")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write('x');
            }
        }

        assertThat(names("mast #2.csv")).containsExactly("mast #2.csv");
        assertThat(names("all #1.zip#B.csv")).containsExactly("all #1.zip#b.csv");
        assertThatThrownBy(() -> names("all #1.zip#c.csv"))
                .hasMessageContainingAll("no file \"c.csv\"", "a.csv, b.csv");
        assertThatThrownBy(() -> names("mast #2.csv#Sheet1")).hasMessageContaining("no workbook");
    }
}
