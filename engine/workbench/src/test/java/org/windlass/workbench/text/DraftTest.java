package org.windlass.workbench.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
    @TempDir
    Path folder;

    @Test
    void savingKeepsTheLinkTheMarkAndTheLineEndsAndCanBeUndone() throws IOException {
        String text = "\ufeffformat: 1\r\nname: Ærø # old\r\n";
        Path file = Files.writeString(folder.resolve("real.yaml"), text);
        Draft draft = new Draft(Files.createSymbolicLink(folder.resolve("project.yaml"), file));

        draft.change(draft.document().set(List.of("name"), "Møn"));
        assertThat(Files.readString(file)).isEqualTo(text);
        draft.save();
        assertThat(Files.readString(file)).isEqualTo(text.replace("Ærø", "Møn"));
        draft.undo();
        draft.save();

        assertThat(Files.readString(file)).isEqualTo(text);
        assertThat(folder.resolve("project.yaml")).isSymbolicLink();
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void lettersOfACodePageKeepTheirBytesOrNothingIsSaved() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path file = Files.writeString(folder.resolve("project.yaml"), "# Мачта\r\nformat: 1\nname: Old\n", cyrillic);
        Draft draft = new Draft(file);

        draft.change(draft.document().set(List.of("name"), "New"));
        draft.save();
        draft.change(draft.document().set(List.of("name"), "風車"));

        assertThatThrownBy(draft::save).hasMessageContaining("not in UTF-8");
        assertThat(Files.readString(file, cyrillic)).isEqualTo("# Мачта\nformat: 1\nname: New\n");
    }

    @Test
    void anOutsideEditIsNeverOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("project.yaml"), "format: 1\n");
        Draft draft = new Draft(file);
        draft.change(draft.document().set(List.of("name"), "Mine"));
        Files.writeString(file, "format: 2\n");

        assertThatThrownBy(draft::save).hasMessageContaining("changed outside");
        draft.reload();

        assertThat(Files.readString(file)).isEqualTo(draft.document().text()).isEqualTo("format: 2\n");
        assertThat(draft.canUndo()).isFalse();
    }
}
