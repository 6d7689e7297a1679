package org.windlass.plugins.profile.bins;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;

/**
 * A value for each bin.
 *
 * @param own of each bin's own records; NaN where they are too few or allow none
 * @param used the same with its gaps filled, and then the value of all records, which serves those that fit no bin
 * @param counts the records of each bin, and then those that fit none
 */
public record BinValues(Bins bins, Column own, Column used, Column counts) {
    /** More bins than this are shown with a column for each group. */
    private static final int MOST_ROWS = 24;

    /** NaN if the records allow no value. */
    public double overall() {
        return used.get(bins.count());
    }

    public int records() {
        return (int) counts.present().sum();
    }

    public BinValues map(DoubleUnaryOperator function) {
        return new BinValues(bins, own.map(function), used.map(function), counts);
    }

    /** Gives the values in use and the counts as tables, and says where a bin has no value of its own. */
    public void report(Table.Heading quantity, Findings findings) {
        if (bins.count() == 1) {
            return;
        }
        String title = quantity.name() + " by " + bins.name();
        if (bins.count() > MOST_ROWS && !bins.groupName().isEmpty()) {
            findings.table(grid(title, quantity, used));
            findings.table(grid(title + ": records", new Table.Heading("Records", "", 0), counts));
        } else {
            findings.table(new Table(
                            title,
                            capital(bins.name()),
                            List.of(quantity, new Table.Heading("Records", "", 0)),
                            IntStream.range(0, bins.count())
                                    .mapToObj(key ->
                                            new Table.Row(bins.label(key), Column.of(used.get(key), counts.get(key))))
                                    .toList())
                    .asDetail());
        }
        int lacking = bins.count() - own.count();
        if (lacking > 0) {
            findings.info(title + ": " + lacking + " of " + bins.count() + " bins have under " + BinSums.LEAST_RECORDS
                    + " records or no fit, and take the value of "
                    + (bins.groupName().isEmpty() ? "" : "their " + bins.groupName() + ", or else of ")
                    + "all records.");
        }
        if (counts.get(bins.count()) > 0) {
            findings.info(title + ": records without a direction take the value of all records.");
        }
    }

    /** The bins' own values, with a column for each group. */
    public Table course(Table.Heading quantity) {
        return grid(quantity.name() + " by " + bins.name(), quantity, own);
    }

    private Table grid(String title, Table.Heading quantity, Column values) {
        int width = bins.members().size();
        return new Table(
                        title,
                        capital(bins.memberName()),
                        bins.groups().stream()
                                .map(group -> new Table.Heading(group, quantity.unit(), quantity.decimals()))
                                .toList(),
                        IntStream.range(0, width)
                                .mapToObj(member -> new Table.Row(
                                        bins.members().get(member),
                                        Column.generate(
                                                bins.groups().size(), group -> values.get(group * width + member))))
                                .toList())
                .asDetail();
    }

    private static String capital(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
