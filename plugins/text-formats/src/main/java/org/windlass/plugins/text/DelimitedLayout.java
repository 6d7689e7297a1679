package org.windlass.plugins.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Heading;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.read.Unit;
import org.windlass.api.site.Position;

/** A layout with one row per turbine. */
@Extension
public final class DelimitedLayout extends Delimited implements LayoutReader {
    private static final Field NAME =
            new Field("id", List.of("id", "name", "turbine_id", "turbine_name", "label", "turbine", "wtg"), List.of());
    private static final Field X = new Field("x_m", List.of("x", "easting", "east"), Unit.LENGTH);
    private static final Field Y = new Field("y_m", List.of("y", "northing", "north"), Unit.LENGTH);
    private static final Field HUB = new Field("hub_height_m", List.of("hub_height", "hub", "hh"), Unit.LENGTH);
    private static final Field TYPE = new Field("turbine_type", List.of("turbine_type", "type", "model"), List.of());
    private static final Pattern TOTAL = Pattern.compile("(grand|sub)?totals?|sum|summe|mean|average");

    @Override
    public String description() {
        return "Delimited text with the columns id, x_m, y_m, hub_height_m and turbine_type.";
    }

    @Override
    public List<Placement> read(DataFile file, Findings findings) {
        DataTable table = Field.table(file, NAME, X, Y, HUB, TYPE);
        Field.require(table, X, Y);
        reportUnread(table, findings);
        boolean named = NAME.in(table).isPresent();
        if (!named) {
            findings.assumption("There is no column id, so the turbines are named T1, T2 and so on.");
        }
        List<String> names = NAME.texts(table);
        List<String> types = TYPE.texts(table);
        Column xs = X.numbers(table);
        Column ys = Y.numbers(table);
        Column hubs = HUB.numbers(table);
        return eachRow(table, row -> {
            String name = named ? names.get(row) : "T" + (row + 1);
            if (name.isEmpty() || TOTAL.matcher(Heading.keyOf(name)).matches()) {
                throw new InputException(
                        table.at(row),
                        name.isEmpty()
                                ? "The line has no id."
                                : "The line " + Words.quote(name) + " looks like a total, not a turbine.",
                        "Delete the line, or give the turbine a name of its own.");
            }
            return new Placement(
                    name,
                    new Position(X.within(table, xs, row, -1e8, 1e8), Y.within(table, ys, row, -1e8, 1e8)),
                    hubs.has(row) ? hubs.get(row) : null,
                    types.get(row).isEmpty() ? null : types.get(row),
                    table.at(row));
        });
    }

    /** A column that is not read may be a misspelt hub height or type, which the project's defaults would then hide. */
    private static void reportUnread(DataTable table, Findings findings) {
        List<Heading> read = Stream.of(NAME, X, Y, HUB, TYPE)
                .flatMap(field -> field.in(table).stream())
                .toList();
        List<String> unread = table.headings().stream()
                .filter(heading -> !read.contains(heading) && !heading.text().isEmpty())
                .map(Heading::text)
                .toList();
        List<String> absent = Stream.of(HUB, TYPE)
                .filter(field -> field.in(table).isEmpty())
                .map(Field::usualName)
                .toList();
        if (!unread.isEmpty()) {
            String message = "These columns are not read: " + Words.list(unread) + ".";
            if (absent.isEmpty()) {
                findings.info(message);
            } else {
                findings.warning(message + " If one is meant as " + String.join(" or ", absent) + ", name it so.");
            }
        }
    }
}
