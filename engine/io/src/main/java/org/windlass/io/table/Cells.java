package org.windlass.io.table;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.windlass.api.InputException;
import org.windlass.api.Location;

/**
 * Delimited text cut into rows and cells, as offsets into its bytes. Blank lines are left out.
 *
 * <p>A cell that starts with a double quote runs to the closing one, and two quotes stand for one. A space as the
 * separator means any run of spaces and tabs.
 */
final class Cells {
    private static final int MOST_LINES = 6_000_000;
    static final int MOST_CELLS = 40_000_000;
    private static final int MOST_COLUMNS = 5_000;

    private final byte[] text;
    private final byte separator;
    private final IntFunction<Location> place;
    /** Where each cell starts. After a row's last cell comes where one more would start. */
    private final int[] starts;

    private final int[] firstCellOfRow;
    private final int[] lineOfRow;
    private int rows;

    /** The line and the cell that the scan has come to. */
    private int line;

    private int cells;

    /**
     * Cuts a part of the text.
     *
     * @param firstLine the number of the line that starts at {@code from}
     */
    Cells(byte[] text, int from, int until, int firstLine, byte separator, IntFunction<Location> place) {
        this.text = text;
        this.separator = separator;
        this.place = place;
        int feeds = ByteCounts.count(text, from, until, '\n');
        int returns = ByteCounts.count(text, from, until, '\r');
        int separators = separator == ' '
                ? ByteCounts.countGaps(text, from, until)
                : ByteCounts.count(text, from, until, separator);
        int lines = 1 + feeds + returns;
        if (Math.max(feeds, returns) >= MOST_LINES || separators + Math.max(feeds, returns) >= MOST_CELLS) {
            throw tooLarge(place.apply(0));
        }
        starts = new int[separators + 2 * lines];
        firstCellOfRow = new int[lines + 1];
        lineOfRow = new int[lines];
        line = firstLine;
        for (int i = from; i < until; line++) {
            i = scanRow(i, until);
        }
    }

    static InputException tooLarge(Location file) {
        return new InputException(
                file,
                "The table is past the limit of " + MOST_LINES + " lines or " + MOST_CELLS + " cells in one file.",
                "Split it into several files, or leave out columns that you do not need.");
    }

    /** Returns where the next row starts. */
    private int scanRow(int from, int until) {
        lineOfRow[rows] = line;
        cells = firstCellOfRow[rows];
        boolean hasContent = false;
        int i = from;
        for (boolean more = true; more; i++) {
            starts[cells++] = i;
            while (i < until && isBlank(text[i]) && (separator == ' ' || text[i] != separator)) {
                i++;
            }
            int contentFrom = i;
            if (i < until && text[i] == '"') {
                i = closingQuote(i + 1, until);
                for (int k = contentFrom; k < i; k++) {
                    line += text[k] == '\n' ? 1 : 0;
                }
            } else if (hasContent && separator != ' ') {
                i = scanPlainCells(i, until);
            }
            while (i < until && !endsCell(text[i])) {
                i++;
            }
            hasContent |= i > contentFrom;
            more = i < until && text[i] != '\n' && text[i] != '\r';
        }
        starts[cells++] = i;
        if (cells - firstCellOfRow[rows] > MOST_COLUMNS + 1) {
            throw new InputException(
                    place.apply(line),
                    "The line is past the limit of " + MOST_COLUMNS + " columns.",
                    "Check the file's line ends, or leave out columns that you do not need.");
        }
        if (hasContent) {
            firstCellOfRow[++rows] = cells;
        }
        return i < until && text[i - 1] == '\r' && text[i] == '\n' ? i + 1 : i;
    }

    /** Runs through cells without blanks or quotes, with no branch on their ends. It stops inside a cell, or on the separator after one. */
    private int scanPlainCells(int from, int until) {
        int next = cells;
        int i = from;
        for (; i < until; i++) {
            int isSeparator = (((text[i] ^ separator) & 0xFF) - 1) >>> 31;
            if (text[i] + (isSeparator << 6) <= '"') {
                break;
            }
            starts[next] = i + 1;
            next += isSeparator;
        }
        int back = i > from && text[i - 1] == separator ? 1 : 0;
        cells = next - back;
        return i - back;
    }

    private boolean endsCell(byte b) {
        return b == separator || (b <= '\r' && (b == '\n' || b == '\r' || (b == '\t' && separator == ' ')));
    }

    private int closingQuote(int from, int until) {
        boolean spansLines = false;
        for (int i = from; i < until; i++) {
            spansLines |= text[i] == '\n' || text[i] == '\r';
            if (text[i] == '"') {
                if (i + 1 < until && text[i + 1] == '"') {
                    i++;
                } else if (!spansLines || i + 1 == until || endsCell(text[i + 1])) {
                    return i;
                } else {
                    break;
                }
            }
        }
        throw new InputException(
                place.apply(line),
                "A cell opens a quotation mark and does not close it.",
                "Close or remove the quotation mark.");
    }

    static boolean isBlank(byte b) {
        return b == ' ' || b == '\t';
    }

    /** The text itself, not a copy. */
    byte[] bytes() {
        return text;
    }

    byte separator() {
        return separator;
    }

    int rows() {
        return rows;
    }

    int line(int row) {
        return lineOfRow[row];
    }

    Location at(int row) {
        return place.apply(lineOfRow[row]);
    }

    int width(int row) {
        return firstCellOfRow[row + 1] - firstCellOfRow[row] - 1;
    }

    /** Where a cell starts, with its spaces and quotes. A cell beyond the row's end is empty. */
    int from(int row, int column) {
        return column < width(row) ? starts[firstCellOfRow[row] + column] : 0;
    }

    int until(int row, int column) {
        return column < width(row) ? starts[firstCellOfRow[row] + column + 1] - 1 : 0;
    }

    /** Whether a column has the same bytes in two rows. */
    boolean same(int row, int otherRow, int column) {
        return Arrays.equals(
                text, from(row, column), until(row, column), text, from(otherRow, column), until(otherRow, column));
    }

    /** A cell without the spaces and quotes around it. */
    String text(int row, int column) {
        int from = from(row, column);
        String cell = strip(new String(text, from, until(row, column) - from, StandardCharsets.UTF_8));
        if (cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"")) {
            cell = strip(cell.substring(1, cell.length() - 1).replace("\"\"", "\""));
        }
        return Normalizer.normalize(cell, Normalizer.Form.NFC);
    }

    List<String> texts(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> text(row, column))
                .toList();
    }

    private static String strip(String cell) {
        return cell.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\ufeff", "")
                .replace("\0", "")
                .strip();
    }

    /** Leaves out the rows that fail a test. */
    int[] rowsWhere(IntPredicate kept) {
        int[] found = new int[rows];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            found[count] = row;
            count += kept.test(row) ? 1 : 0;
        }
        return Arrays.copyOf(found, count);
    }
}
