package org.windlass.plugins.wasp.resource;

import org.windlass.api.read.Numbers;

/**
 * One row of a resource file as it stands there. WAsP gives its fields these widths:
 *
 * <pre>
 *   name 10, x 10, y 10, elevation 8, height 5, A 5, k 6, power density or energy 15, sectors 3,
 *   and for each sector: frequency in ‰ 4, A in dm/s 4, k in hundredths 5
 * </pre>
 */
final class ResourceRow {
    static final int X = 0;
    static final int Y = 1;
    static final int ELEVATION = 2;
    static final int HEIGHT = 3;
    static final int SCALE = 4;
    static final int SHAPE = 5;
    static final int POWER = 6;
    static final int SECTORS = 7;
    static final int FIRST_SECTOR = 8;

    private static final int NAME_WIDTH = 10;
    private static final int[] WIDTHS = {10, 10, 8, 5, 5, 6, 15, 3};
    private static final int[] SECTOR_WIDTHS = {4, 4, 5};
    private static final int FIXED_START = 72;
    private static final int FIXED_SECTOR = 13;
    private static final int MOST_FIELDS = FIRST_SECTOR + 3 * 360;
    private static final int MOST_WORDS = MOST_FIELDS + 20;
    private static final int EXACT_DIGITS = 15;
    /** Stands for a field that is not a number. One that says it has no value is NaN. */
    private static final double WORD = Double.POSITIVE_INFINITY;

    private final double[] fields = new double[MOST_WORDS];
    private final int[] starts = new int[MOST_WORDS];
    private int first;
    private String name = "";

    static int width(int field) {
        return field < FIRST_SECTOR ? WIDTHS[field] : SECTOR_WIDTHS[(field - FIRST_SECTOR) % 3];
    }

    /** Whether the text is a row, in fixed columns or with anything between its numbers. */
    boolean parse(String text) {
        return parseFixed(text.stripTrailing()) || parseLoose(text, false) || parseLoose(text, true);
    }

    String name() {
        return name;
    }

    double get(int field) {
        return fields[first + field];
    }

    int sectors() {
        return (int) get(SECTORS);
    }

    private boolean parseFixed(String text) {
        int sectors = (text.length() - FIXED_START) / FIXED_SECTOR;
        int count = FIRST_SECTOR + 3 * sectors;
        if (sectors < 1 || text.length() != FIXED_START + FIXED_SECTOR * sectors || count > MOST_FIELDS) {
            return false;
        }
        int from = NAME_WIDTH;
        for (int field = 0; field < count; field++) {
            fields[field] = number(text, from, from + width(field));
            if (fields[field] == WORD) {
                return false;
            }
            from += width(field);
        }
        first = 0;
        name(text.substring(0, NAME_WIDTH));
        return fields[SECTORS] == sectors;
    }

    /** A name may hold spaces and numbers, so the fields are counted from the end. */
    private boolean parseLoose(String text, boolean commas) {
        int count = 0;
        int numbers = 0;
        for (int from = 0; from < text.length(); from++) {
            int until = from;
            while (until < text.length() && !separates(text.charAt(until), commas)) {
                until++;
            }
            if (until > from) {
                if (count == MOST_WORDS) {
                    return false;
                }
                starts[count] = from;
                fields[count] = number(text, from, until);
                numbers = fields[count++] == WORD ? 0 : numbers + 1;
                from = until;
            }
        }
        for (int sectors = 1; FIRST_SECTOR + 3 * sectors <= numbers; sectors++) {
            first = count - FIRST_SECTOR - 3 * sectors;
            if (get(SECTORS) == sectors) {
                int end = starts[first];
                while (end > 0 && separates(text.charAt(end - 1), commas)) {
                    end--;
                }
                name(text.substring(0, end).replace("\"", ""));
                return true;
            }
        }
        return false;
    }

    /** The rows of a grid share one name, and so one string. */
    private void name(String text) {
        String stripped = text.strip();
        name = stripped.equals(name) ? name : stripped;
    }

    private static boolean separates(char c, boolean commas) {
        return c <= ' ' || c == ';' || c == '"' || (commas && c == ',');
    }

    private static double number(String text, int from, int until) {
        int start = from;
        while (start < until && text.charAt(start) == ' ') {
            start++;
        }
        long digits = 0;
        long divisor = 0;
        for (int i = start; i < until; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && until - start <= EXACT_DIGITS) {
                digits = 10 * digits + c - '0';
                divisor *= 10;
            } else if (c == '.' && divisor == 0 && until - start > 1) {
                divisor = 1;
            } else {
                return unusual(text.substring(start, until).strip());
            }
        }
        return start == until ? Double.NaN : (double) digits / Math.max(1, divisor);
    }

    /** Fortran fills a field with stars if the value does not fit. */
    private static double unusual(String word) {
        if (word.equalsIgnoreCase("NaN")
                || word.equalsIgnoreCase("-NaN")
                || word.chars().allMatch(c -> c == '*')) {
            return Double.NaN;
        }
        return Character.isLetter(word.charAt(0)) ? WORD : Numbers.parse(word).orElse(WORD);
    }
}
