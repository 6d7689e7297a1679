package org.windlass.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windlass.api.Column;
import org.windlass.api.Problems;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataTable;

class WorkbookTest {
    private static final Clock UTC = new Clock(ZoneOffset.UTC, null, List.of());

    private static byte[] book(Consumer<org.dhatim.fastexcel.Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            fill.accept(book);
        }
        return bytes.toByteArray();
    }

    private static void row(Worksheet sheet, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else if (cells[column] != null) {
                sheet.value(row, column, cells[column].toString());
            }
        }
    }

    /** Day 45292 of a workbook is 1 January 2024, which starts 1,704,067,200 s after 1970. */
    @Test
    void datesAndTimesAreReadByTheirFormat() throws IOException {
        DataTable table = Opened.of(
                        book(book -> {
                            Worksheet sheet = book.newWorksheet("Data");
                            row(sheet, 0, "Mast \"North\", 2024");
                            row(sheet, 2, "Day", "Clock", "ws", "wd");
                            row(sheet, 3, 45292, 0.5 + 1.0 / 144, 7.25, 10);
                            row(sheet, 4, 45292, 1, 8);
                            sheet.range(3, 0, 4, 0).style().format("dd/mm/yyyy").set();
                            sheet.range(3, 1, 4, 1).style().format("[h]:mm").set();
                            sheet.range(3, 2, 4, 2)
                                    .style()
                                    .format("0.0 \"m/s\"")
                                    .set();
                        }),
                        null)
                .table(heading -> heading.isNamed("ws"));

        assertThat(table.stampsS(UTC)).isEqualTo(Column.of(1_704_067_200 + 43_800, 1_704_067_200 + 86_400));
        assertThat(table.numbers(table.headings().get(2))).isEqualTo(Column.of(7.25, 8));
        assertThat(table.numbers(table.headings().get(3))).isEqualTo(Column.of(10, Double.NaN));
        assertThat(table.at(1).line()).isEqualTo(5);
    }

    @Test
    void aNumberStaysOneBesideTextWithDecimalCommas() throws IOException {
        DataTable table = Opened.of(
                        book(book -> {
                            Worksheet sheet = book.newWorksheet("Data");
                            row(sheet, 0, "a", "b");
                            row(sheet, 1, 1.234, "two\nlines");
                            row(sheet, 2, "1,5", "x;y");
                        }),
                        null)
                .table(heading -> heading.isNamed("a"));

        assertThat(table.numbers(table.headings().get(0))).isEqualTo(Column.of(1.234, 1.5));
        assertThat(table.texts(table.headings().get(1))).containsExactly("two lines", "x;y");
    }

    @Test
    void ofSeveralSheetsOfNumbersOneMustBeNamed() throws IOException {
        Consumer<org.dhatim.fastexcel.Workbook> notesAndOne = book -> {
            row(book.newWorksheet("Notes"), 0, "Version", 2);
            row(book.newWorksheet("North"), 0, 1, 2);
        };
        byte[] two = book(notesAndOne.andThen(book -> row(book.newWorksheet("South"), 0, 3, 4)));

        assertThat(Opened.of(book(notesAndOne), null).head()).startsWith("1\t2");
        assertThat(Opened.of(two, "south").head()).startsWith("3\t4");
        assertThatThrownBy(() -> Opened.of(two, null)).hasMessageContainingAll("North, South", "f#North");
        assertThatThrownBy(() -> Opened.of(two, "East")).hasMessageContaining("no sheet \"East\"");
    }

    @Test
    void aWorkbookResolvesNoEntity(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "classified");
        List<String> members = new ArrayList<>();
        try (ZipFile zip = new ZipFile(Files.write(
                        folder.resolve("book"), book(book -> row(book.newWorksheet("Data"), 0, "word", 1)))
                .toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String xml = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
                members.add(entry.getName());
                members.add(
                        xml.contains(">word<")
                                ? xml.replace("?>", "?><!DOCTYPE sst [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>")
                                        .replace(">word<", ">&e;<")
                                : xml);
            }
        }

        assertThat(members).anyMatch(xml -> xml.contains("&e;"));
        assertThat(new Problems()
                        .attempt(() -> {
                            try {
                                return Opened.of(Opened.zip(members.toArray(String[]::new)), null)
                                        .head();
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        })
                        .orElse(""))
                .doesNotContain("classified");
    }

    @Test
    void hiddenRowsAreWarnedOf() throws IOException {
        List<Object> said = new ArrayList<>();
        byte[] bytes = book(book -> {
            Worksheet sheet = book.newWorksheet("Layout");
            row(sheet, 0, "x", "y");
            row(sheet, 1, 1, 2);
            row(sheet, 2, 3, 4);
            sheet.hideRow(2);
        });

        assertThat(Opened.of(bytes, null, said)
                        .table(heading -> heading.isNamed("x"))
                        .rows())
                .isEqualTo(2);
        assertThat(said.toString()).contains("1 row hidden or filtered out, from row 3");
    }
}
