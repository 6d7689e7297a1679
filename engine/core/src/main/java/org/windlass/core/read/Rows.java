package org.windlass.core.read;

import java.util.List;
import java.util.stream.LongStream;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.read.Records;

/** The rows of all files of one series, in the order of time. */
final class Rows {
    private static final int INDEX_BITS = 28;
    private static final double FURTHEST_S = 8e9;

    /** The records of one file. {@code file} is its name in messages. */
    record Part(String file, Records records) {}

    private final List<Part> parts;
    private final int[] partOfRow;
    private final int[] firstRowOfPart;
    /** Each holds a stamp above the row's index, so that one sort of primitives orders both. */
    private final long[] keys;

    /** Keeps the rows whose stamps lie from one instant to another, both included. */
    Rows(List<Part> parts, long fromS, long toS) {
        this.parts = parts;
        partOfRow = new int
                [parts.stream()
                        .mapToInt(part -> part.records().stampsS().size())
                        .sum()];
        firstRowOfPart = new int[parts.size()];
        LongStream.Builder kept = LongStream.builder();
        int row = 0;
        for (int p = 0; p < parts.size(); p++) {
            firstRowOfPart[p] = row;
            Records records = parts.get(p).records();
            for (int i = 0; i < records.stampsS().size(); i++, row++) {
                partOfRow[row] = p;
                double stampS = records.stampsS().get(i);
                if (Math.abs(stampS) > FURTHEST_S) {
                    throw new InputException(
                            new Location(
                                    parts.get(p).file(), (int) records.lines().get(i)),
                            "The time stamp lies centuries from now.",
                            "Correct it.");
                }
                if (stampS >= (double) fromS && stampS <= (double) toS) {
                    kept.add((Math.round(stampS) << INDEX_BITS) | row);
                }
            }
        }
        keys = kept.build().sorted().toArray();
    }

    int size() {
        return keys.length;
    }

    long stampS(int row) {
        return keys[row] >> INDEX_BITS;
    }

    /** Which file a row is from. */
    int part(int row) {
        return partOfRow[index(row)];
    }

    int rowInPart(int row) {
        return index(row) - firstRowOfPart[part(row)];
    }

    Location at(int row) {
        Part part = parts.get(part(row));
        return new Location(part.file(), (int) part.records().lines().get(rowInPart(row)));
    }

    private int index(int row) {
        return (int) (keys[row] & ((1L << INDEX_BITS) - 1));
    }
}
