package org.windlass.plugins.raster.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.DoubleStream;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Numbers;
import org.windlass.plugins.raster.grid.BandScaling;
import org.windlass.plugins.raster.grid.Grid;

/** Walks the words of a text of numbers in UTF-8, UTF-16 or UTF-32, without copying the text. */
public final class TextScanner {
    private static final int LONGEST_WORD = 100;
    private static final long MOST_DIGITS = 100_000_000_000_000_000L;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private final DataFile file;
    private final ByteBuffer bytes;
    private final int width;
    private final int size;
    private final Commas commas = new Commas();
    private int start;
    private int end;
    private int line = 1;

    public TextScanner(DataFile file) {
        this.file = file;
        bytes = file.bytes().slice();
        // The text starts with a byte-order mark or in ASCII, so its first bytes tell the encoding.
        int head = bytes.limit() < 4 ? -1 : bytes.getInt(0);
        width = head >>> 16 == 0 || (head & 0xFFFF) == 0 ? 4 : (head & 0xFF00) == 0 || (head & 0xFF) == 0 ? 2 : 1;
        if (width > 1 && (head & 0xFF) == 0) {
            bytes.order(ByteOrder.LITTLE_ENDIAN);
        }
        size = bytes.limit() / width;
        end = head >>> 8 == 0xEFBBBF ? 3 : size > 0 && letter(0) == 0xFEFF ? 1 : 0;
    }

    private int letter(int index) {
        return width == 1 ? bytes.get(index) & 0xFF : width == 2 ? bytes.getChar(2 * index) : bytes.getInt(4 * index);
    }

    /** Moves to the next word; false if there is none. */
    boolean next() {
        int at = end;
        for (int letter; at < size && (letter = letter(at)) <= ' '; at++) {
            if (letter == '\n' || (letter == '\r' && (at + 1 == size || letter(at + 1) != '\n'))) {
                line++;
            }
        }
        start = at;
        while (at < size && letter(at) > ' ') {
            at++;
        }
        end = at;
        return end > start;
    }

    /** Moves to a word that the header must have. */
    public String nextOfHeader() {
        if (!next()) {
            throw Grid.damaged(at(), "it ends before its first value");
        }
        return word();
    }

    /** Moves to a number that the header must have, and gives it with all its digits. */
    public double nextNumberOfHeader() {
        if (nextOfHeader().contains(",")) {
            commas.note(this);
        }
        return BandScaling.number(word(), at());
    }

    /** Refuses the numbers so far if their commas could all part thousands. */
    void requireClearCommas() {
        commas.requireClear();
    }

    /** Moves to a number of columns or rows. */
    public int nextCount() {
        double count = Numbers.parse(nextOfHeader(), at());
        if (count < 1 || count != (int) count) {
            throw new InputException(
                    at(),
                    Words.quote(word()) + " is not a number of columns or rows.",
                    "Write a whole number above 0.");
        }
        return (int) count;
    }

    /** Where the word starts. */
    public int position() {
        return start;
    }

    /** Goes back or on to a word. Lines are not counted on the way. */
    void moveTo(int position) {
        end = position;
        next();
    }

    boolean endsInWord() {
        return letter(size - 1) > ' ';
    }

    int lettersLeft() {
        return size - start;
    }

    int line() {
        return line;
    }

    public Location at() {
        return file.at(line);
    }

    public String word() {
        StringBuilder word = new StringBuilder();
        for (int at = start; at < end && word.length() < LONGEST_WORD; at++) {
            word.append(letter(at) < 127 ? (char) letter(at) : '?');
        }
        return word.toString();
    }

    /** The word as a number with either decimal mark, good to 15 digits. */
    public double number() {
        int at = start;
        boolean negative = letter(at) == '-';
        at += negative ? 1 : 0;
        int first = at;
        long digits = 0;
        int exponent = 0;
        boolean fraction = false;
        for (; at < end; at++) {
            int letter = letter(at);
            if (letter >= '0' && letter <= '9') {
                if (digits < MOST_DIGITS) {
                    digits = 10 * digits + letter - '0';
                    exponent -= fraction ? 1 : 0;
                } else if (!fraction) {
                    exponent++;
                }
            } else if ((letter == '.' || letter == ',') && !fraction) {
                fraction = true;
                if (letter == ',') {
                    commas.note(this);
                }
            } else {
                break;
            }
        }
        int power = at == end ? 0 : powerFrom(at);
        if (at - first == (fraction ? 1 : 0) || power == Integer.MIN_VALUE) {
            return unusualNumber();
        }
        exponent += power;
        double scale = Math.abs(exponent) < POWERS.length
                ? POWERS[Math.abs(exponent)]
                : StrictMath.pow(10, Math.abs(exponent));
        double magnitude = exponent < 0 ? digits / scale : digits * scale;
        return negative ? -magnitude : magnitude;
    }

    private double unusualNumber() {
        if (word().matches(".*(;|,.*[,.]|\\..*,).*")) {
            throw new InputException(
                    at(),
                    Words.quote(word()) + " is not a number.",
                    "Separate the values with spaces, and write them without marks between thousands.");
        }
        return BandScaling.number(word(), at());
    }

    /** The rest of the word as an exponent such as E+038; the lowest int if it is none. */
    private int powerFrom(int mark) {
        int sign = mark + 1 < end ? letter(mark + 1) : 0;
        int first = mark + (sign == '-' || sign == '+' ? 2 : 1);
        if ((letter(mark) != 'e' && letter(mark) != 'E') || first >= end || end - first > 3) {
            return Integer.MIN_VALUE;
        }
        int power = 0;
        for (int at = first; at < end; at++) {
            if (letter(at) < '0' || letter(at) > '9') {
                return Integer.MIN_VALUE;
            }
            power = 10 * power + letter(at) - '0';
        }
        return sign == '-' ? -power : power;
    }
}
