package org.windlass.plugins.text;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Heading;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.read.Unit;
import org.windlass.api.site.Position;
import org.windlass.api.stage.CoordinateSystems;

/** A layout with one row per turbine. */
@Extension
public final class DelimitedLayout extends Delimited implements LayoutReader {
    static final int MOST_ROWS = 10_000;

    private static final Field NAME = new Field(
            "id",
            List.of(
                    "id",
                    "name",
                    "turbine_id",
                    "turbine_name",
                    "wind_turbine_name",
                    "label",
                    "turbine",
                    "wtg",
                    "wtg_id",
                    "index",
                    "no",
                    "nr"),
            List.of());
    private static final Field X = new Field(
            "x_m",
            List.of(
                    "x",
                    "easting",
                    "east",
                    "eastings",
                    "utm_x",
                    "x_utm",
                    "utm_e",
                    "utm_east",
                    "utm_easting",
                    "x_local",
                    "x_coord",
                    "x_coordinate",
                    "ost",
                    "rechtswert",
                    "e"),
            Unit.LENGTH);
    private static final Field Y = new Field(
            "y_m",
            List.of(
                    "y",
                    "northing",
                    "north",
                    "northings",
                    "utm_y",
                    "y_utm",
                    "utm_n",
                    "utm_north",
                    "utm_northing",
                    "y_local",
                    "y_coord",
                    "y_coordinate",
                    "nord",
                    "hochwert",
                    "n"),
            Unit.LENGTH);
    private static final Field LATITUDE =
            new Field("latitude", List.of("latitude", "lat", "ylat"), List.of(Unit.DEGREES));
    private static final Field LONGITUDE =
            new Field("longitude", List.of("longitude", "lon", "long", "lng", "xlong"), List.of(Unit.DEGREES));
    private static final Field HUB =
            new Field("hub_height_m", List.of("hub_height", "hub", "hh", "hub_ht", "nabenhöhe"), Unit.LENGTH);
    private static final Field TYPE =
            new Field("turbine_type", List.of("turbine_type", "turbine_model", "wtg_type", "type", "model"), List.of());
    private static final Pattern TOTAL = Pattern.compile("(grand|sub)?totals?|sum|summe|mean|average");

    @Override
    public String description() {
        return "Delimited text or an xlsx sheet with the columns id, x_m and y_m or latitude and longitude, hub_height_m and turbine_type.";
    }

    @Override
    boolean isLikely(DataFile file) {
        return names(file, X, Y)
                || names(file, LATITUDE, LONGITUDE)
                || BareLayout.eastColumn(file).isPresent();
    }

    @Override
    public Layout read(DataFile file, Findings findings) {
        OptionalInt bare = BareLayout.eastColumn(file);
        if (bare.isPresent() && !(names(file, X, Y) && BareLayout.hasCommentLikeItsRows(file))) {
            return BareLayout.read(file, bare.getAsInt(), findings);
        }
        DataTable table = Field.table(file, NAME, X, Y, LATITUDE, LONGITUDE, HUB, TYPE);
        boolean onGlobe = (X.in(table).isEmpty() || Y.in(table).isEmpty())
                && (LATITUDE.in(table).isPresent() || LONGITUDE.in(table).isPresent());
        Field east = onGlobe ? LONGITUDE : X;
        Field north = onGlobe ? LATITUDE : Y;
        Field.require(table, east, north);
        reportUnread(table, List.of(NAME, east, north, HUB, TYPE), findings);
        boolean named = NAME.in(table).isPresent();
        if (!named) {
            findings.assumption("There is no column id, so the turbines are named T1, T2 and so on.");
        }
        List<String> names = NAME.texts(table);
        List<String> types = TYPE.texts(table);
        Column hubs = HUB.numbers(table);
        IntFunction<Position> positions = onGlobe ? onGlobe(table, findings) : onMap(table);
        return new Layout(
                eachRow(table, MOST_ROWS, row -> {
                    String name = named ? names.get(row) : "T" + (row + 1);
                    return new Placement(
                            checked(name, table.at(row)),
                            positions.apply(row),
                            hubs.has(row) ? hubs.get(row) : null,
                            types.get(row).isEmpty() ? null : types.get(row),
                            table.at(row));
                }),
                onGlobe ? CoordinateSystems.GLOBE : null);
    }

    static String checked(String name, Location at) {
        if (name.isEmpty() || TOTAL.matcher(Heading.keyOf(name)).matches()) {
            throw new InputException(
                    at,
                    name.isEmpty()
                            ? "The line has no id."
                            : "The line " + Words.quote(name) + " looks like a total, not a turbine.",
                    "Delete the line, or give the turbine a name of its own.");
        }
        return name;
    }

    private static IntFunction<Position> onMap(DataTable table) {
        Column xs = X.numbers(table);
        Column ys = Y.numbers(table);
        return row -> position(table, xs, ys, row);
    }

    static Position position(DataTable table, Column xs, Column ys, int row) {
        return new Position(X.within(table, xs, row, -1e8, 1e8), Y.within(table, ys, row, -1e8, 1e8));
    }

    private static IntFunction<Position> onGlobe(DataTable table, Findings findings) {
        findings.assumption("Latitudes and longitudes are taken to be in WGS 84, unless layout_crs says otherwise.");
        List<String> longitudes = withHemispheres(table, LONGITUDE, "[EW]");
        List<String> latitudes = withHemispheres(table, LATITUDE, "[NS]");
        return row -> new Position(
                Angles.degrees(longitudes.get(row), "EW", table.at(row)),
                Angles.degrees(latitudes.get(row), "NS", table.at(row)));
    }

    /** The hemisphere may stand in the header, as in "Longitude (°W)", or in a column beside it or named so. Each cell then gets it. */
    private static List<String> withHemispheres(DataTable table, Field field, String letters) {
        String stated = Heading.keyOf(field.in(table).orElseThrow().statedUnit())
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^DEG(REES)?", "")
                .replaceFirst("(?:EST|OUTH)$", "");
        List<String> sides = table.headings().stream()
                .filter(heading ->
                        Math.abs(heading.index() - field.in(table).orElseThrow().index()) == 1
                                || Heading.keyOf(heading.text()).matches("ns|ew|.*hemi.*|(lat|lon).+"))
                .map(table::texts)
                .filter(cells -> cells.stream().allMatch(cell -> cell.matches(letters)))
                .findFirst()
                .orElse(Collections.nCopies(table.rows(), stated.matches("[WS]") ? stated : ""));
        List<String> cells = field.texts(table);
        return IntStream.range(0, cells.size())
                .mapToObj(row -> cells.get(row).contains(sides.get(row))
                        ? cells.get(row)
                        : cells.get(row) + " " + sides.get(row))
                .toList();
    }

    /** A column that is not read may be a misspelt hub height or type, which the project's defaults would then hide. */
    private static void reportUnread(DataTable table, List<Field> fields, Findings findings) {
        List<Heading> read =
                fields.stream().flatMap(field -> field.in(table).stream()).toList();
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
