package org.windlass.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;

/** Turns one sheet of an xlsx workbook into tab-separated text, with a line for each row. */
final class Workbook {
    private static final int MOST_ROWS = 1 << 20;
    private static final int ROWS_OF_EVIDENCE = 2000;
    private static final int LEAST_LONE_NUMBERS = 10;

    private Workbook() {}

    /** Excel 97 files and locked workbooks share one container. */
    static void refuseOldFormat(byte[] bytes, Location at) {
        if (bytes.length >= 8 && ReadableWorkbook.isOLE2Header(bytes)) {
            throw new InputException(
                    at,
                    "This is an old Office file, such as xls, or a workbook with a password.",
                    "Save it as xlsx or CSV, without a password.");
        }
    }

    static byte[] text(byte[] bytes, @Nullable String sheetName, InputFile.Origin origin, Findings findings) {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            List<Sheet> sheets = book.getSheets().toList();
            Sheet sheet = sheetName == null
                    ? withNumbers(sheets, origin)
                    : sheets.stream()
                            .filter(one -> one.getName().equalsIgnoreCase(sheetName))
                            .findFirst()
                            .orElseThrow(() -> new InputException(
                                    origin.at(0),
                                    "The workbook has no sheet " + Words.quote(sheetName) + ".",
                                    "After the #, name one of " + namesOf(sheets) + "."));
            if (sheets.size() > 1 && sheetName == null) {
                findings.info(origin.name() + " is read from its sheet " + Words.quote(sheet.getName()) + ".");
            }
            return text(sheet, new SheetCells(book.isDate1904()), origin, findings);
        } catch (InputException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            // The library holds a whole row, and all texts, whatever their size.
            throw new InputException(
                    origin.at(0),
                    "The workbook has a row or texts past the limit of the memory.",
                    "Save the sheet as CSV.");
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    origin.at(0),
                    "The workbook is damaged, or is not in the xlsx format.",
                    "Open it in a spreadsheet program, and save it again as xlsx or CSV.");
        }
    }

    /** The one visible sheet that holds rows of numbers; the first if none does. */
    private static Sheet withNumbers(List<Sheet> sheets, InputFile.Origin origin) throws IOException {
        List<Sheet> candidates = new ArrayList<>();
        for (Sheet sheet : sheets.size() == 1 ? List.<Sheet>of() : sheets) {
            try (Stream<Row> rows = sheet.openStream()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && holdsData(rows.limit(ROWS_OF_EVIDENCE)
                                .mapToLong(row -> row.stream()
                                        .filter(SheetCells::isNumber)
                                        .count())
                                .summaryStatistics())) {
                    candidates.add(sheet);
                }
            }
        }
        if (candidates.size() > 1) {
            throw new InputException(
                    origin.at(0),
                    "Several sheets hold numbers: " + namesOf(candidates) + ".",
                    "Name the sheet after the file, as in \"" + origin.name() + "#"
                            + candidates.get(0).getName() + "\".");
        }
        return candidates.isEmpty() ? sheets.get(0) : candidates.get(0);
    }

    /** A sheet of notes has few numbers, and none side by side. */
    private static boolean holdsData(LongSummaryStatistics numbersPerRow) {
        return numbersPerRow.getMax() >= 2 || numbersPerRow.getSum() >= LEAST_LONE_NUMBERS;
    }

    private static byte[] text(Sheet sheet, SheetCells cells, InputFile.Origin origin, Findings findings)
            throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        int line = 1;
        IntSummaryStatistics hidden = new IntSummaryStatistics();
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> next = rows.iterator(); next.hasNext(); ) {
                Row row = next.next();
                if (row.getRowNum() > MOST_ROWS) {
                    throw new IOException("No sheet has this row");
                }
                // A row without a number of its own follows the one before.
                int breaks = Math.max(text.size() == 0 ? 0 : 1, row.getRowNum() - line);
                text.writeBytes("\n".repeat(breaks).getBytes(UTF_8));
                line += breaks;
                if (row.isHidden() && row.getPhysicalCellCount() > 0) {
                    hidden.accept(line);
                }
                for (int column = 0; column < row.getCellCount(); column++) {
                    text.writeBytes((cells.text(row.getCell(column)) + "\t").getBytes(UTF_8));
                    Bytes.checkSize(text.size(), Bytes.MOST_MEGABYTES / 2, "The sheet's text", origin.at(0));
                }
            }
        }
        if (hidden.getCount() > 0) {
            findings.warning(origin.name() + " has " + Words.count(hidden.getCount(), "row")
                    + " hidden or filtered out, from row " + hidden.getMin()
                    + " on. They count like all others, so delete those that should not.");
        }
        return SheetCells.squared(text.toByteArray(), origin.at(0));
    }

    private static String namesOf(List<Sheet> sheets) {
        return Words.list(sheets.stream().map(Sheet::getName).toList());
    }
}
