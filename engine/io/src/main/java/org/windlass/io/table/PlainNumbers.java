package org.windlass.io.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The usual cells of one column, read straight from their bytes. Neighbouring columns are read together and on all
 * processors, since going through a large text once for each column takes longer than the parsing.
 */
final class PlainNumbers {
    static final byte NO_MARK = 0;
    static final byte POINT = 1;
    static final byte COMMA = 2;

    /** As in 1.234, where the mark could also stand between thousands. */
    static final byte OPEN_POINT = 3;

    static final byte OPEN_COMMA = 4;
    private static final byte NOT_READ = 5;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final int MOST_DIGITS = 40;
    private static final int ROWS_OF_A_BLOCK = 512;

    final double[] values;

    /** By row, what the cell shows of the decimal mark. */
    final byte[] spellings;

    private PlainNumbers(int rows) {
        values = new double[rows];
        spellings = new byte[rows];
    }

    /** From the first column to the one before the last. */
    static List<PlainNumbers> read(Cells cells, int[] rows, int first, int last) {
        List<PlainNumbers> columns = IntStream.range(first, last)
                .mapToObj(unused -> new PlainNumbers(rows.length))
                .toList();
        IntStream.rangeClosed(0, rows.length / ROWS_OF_A_BLOCK).parallel().forEach(block -> {
            for (int column = first; column < last; column++) {
                columns.get(column - first).readBlock(cells, rows, column, block * ROWS_OF_A_BLOCK);
            }
        });
        return columns;
    }

    private void readBlock(Cells cells, int[] rows, int column, int firstRow) {
        for (int i = firstRow; i < Math.min(rows.length, firstRow + ROWS_OF_A_BLOCK); i++) {
            spellings[i] = read(cells.bytes(), cells.from(rows[i], column), cells.until(rows[i], column), i);
        }
    }

    /** With up to 15 digits, one division rounds correctly. */
    private byte read(byte[] text, int cellFrom, int cellUntil, int i) {
        int from = cellFrom;
        int until = cellUntil;
        while (from < until && text[from] == ' ') {
            from++;
        }
        if (until - from >= 2 && text[from] == '"' && text[until - 1] == '"') {
            from++;
            until--;
        }
        if (from == until) {
            values[i] = Double.NaN;
            return NO_MARK;
        }
        boolean negative = text[from] == '-';
        from += negative ? 1 : 0;
        long mantissa = 0;
        int markAt = -1;
        for (int k = from; k < until; k++) {
            int digit = text[k] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = 10 * mantissa + digit;
            } else if (markAt < 0 && (text[k] == '.' || text[k] == ',')) {
                markAt = k;
            } else {
                return NOT_READ;
            }
        }
        int digits = until - from - (markAt < 0 ? 0 : 1);
        boolean comma = markAt >= 0 && text[markAt] == ',';
        boolean isLong = digits >= POWERS_OF_TEN.length;
        if (digits == 0 || (isLong && (comma || digits > MOST_DIGITS))) {
            return NOT_READ;
        }
        int decimals = markAt < 0 ? 0 : until - markAt - 1;
        double size = isLong
                ? JavaDoubleParser.parseDouble(text, from, until - from)
                : (double) mantissa / POWERS_OF_TEN[decimals];
        values[i] = negative ? 0 - size : size;
        if (decimals == 3 && digits > 3 && digits <= 6 && text[from] != '0') {
            return comma ? OPEN_COMMA : OPEN_POINT;
        }
        return markAt < 0 ? NO_MARK : comma ? COMMA : POINT;
    }
}
