package org.windlass.plugins.wasp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.map.Atlas;
import org.windlass.api.read.AtlasReader;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Numbers;
import org.windlass.api.site.LatLon;
import org.windlass.api.wind.WindClimate;

/**
 * WAsP's generalised wind climate as text.
 *
 * <pre>
 *   title, perhaps with &lt;coordinates&gt;longitude,latitude,elevation&lt;/coordinates&gt;
 *   the numbers of roughnesses, heights and sectors
 *   the roughness lengths
 *   the heights
 *   for each roughness: the sectors' frequencies in percent, then for each height a row of A and a row of k
 * </pre>
 */
@Extension
public final class LibReader implements AtlasReader {
    private static final Pattern COORDINATES = Pattern.compile("<coordinates>([^<,]*+),([^<,]*+)[^<]*+</coordinates>");

    private record Row(Column values, Location location) {}

    @Override
    public String id() {
        return "lib";
    }

    @Override
    public String description() {
        return "A generalised wind climate in text, from WAsP or the Global Wind Atlas (.lib).";
    }

    @Override
    public Match recognise(DataFile file) {
        return NumberLine.startsAs(file, LibReader::fits) ? Match.CERTAIN : Match.NONE;
    }

    /** Where the first roughness stands, a .tab file has its number of sectors, which is 1 or more. */
    private static boolean fits(List<NumberLine> lines) {
        if (lines.size() < 3) {
            return false;
        }
        NumberLine counts = lines.get(0);
        return counts.size() == 3
                && counts.values().present().allMatch(count -> count % 1 == 0)
                && counts.holds(0, 1, GeneralisedClimate.MOST_LEVELS)
                && counts.holds(1, 1, GeneralisedClimate.MOST_LEVELS)
                && counts.holds(2, 1, ObservedClimate.MOST_SECTORS)
                && lines.get(1).size() == counts.get(0)
                && lines.get(1).get(0) < 1
                && lines.get(2).size() == counts.get(1);
    }

    @Override
    public Atlas read(DataFile file, Findings findings) {
        List<NumberLine> lines = NumberLine.read(file, LibReader::fits)
                .orElseThrow(
                        () -> new InputException(
                                file.at(0),
                                "This does not start as a .lib file does.",
                                "Give a title; the numbers of roughnesses, heights and sectors; the roughnesses; and the heights."));
        Column roughnessesM = rising(lines.get(1), GeneralisedClimate::roughnessM);
        Column heightsM = rising(lines.get(2), GeneralisedClimate::heightM);
        int sectors = (int) lines.get(0).get(2);
        Iterator<NumberLine> rest = lines.listIterator(3);
        List<Atlas.RoughnessClass> classes = new ArrayList<>();
        for (double roughnessM : roughnessesM.toArray()) {
            Row frequencies = row(rest, sectors, file);
            List<WindClimate> climates = new ArrayList<>();
            for (double heightM : heightsM.toArray()) {
                Row scales = row(rest, sectors, file);
                Row shapes = row(rest, sectors, file);
                climates.add(GeneralisedClimate.climate(
                        heightM,
                        0,
                        IntStream.range(0, sectors)
                                .mapToObj(s -> new GeneralisedClimate.Stated(
                                        frequencies.values.get(s),
                                        scales.values.get(s),
                                        shapes.values.get(s),
                                        frequencies.location,
                                        scales.location,
                                        shapes.location))
                                .toList()));
            }
            GeneralisedClimate.checkSum(
                    file, roughnessM, frequencies.values.present().sum(), 100, findings);
            classes.add(new Atlas.RoughnessClass(roughnessM, climates));
        }
        rest.forEachRemaining(line -> {
            if (line.size() > 0) {
                throw new InputException(
                        line.location(),
                        "The file has more rows than its numbers of roughnesses and heights call for.",
                        "Correct those numbers, or export the climate again.");
            }
        });
        checkLastNumber(lines.get(lines.size() - 1), file);
        return new Atlas(classes, place(file));
    }

    private static Column rising(NumberLine line, ToDoubleBiFunction<Double, Location> check) {
        Column values = line.values().map(value -> check.applyAsDouble(value, line.location()));
        if (IntStream.range(1, values.size()).anyMatch(i -> values.get(i) <= values.get(i - 1))) {
            throw new InputException(
                    line.location(),
                    "The numbers on this line do not rise.",
                    "Give roughnesses and heights in rising order, and each once.");
        }
        return values;
    }

    /** A row may go on over several lines. */
    private static Row row(Iterator<NumberLine> lines, int sectors, DataFile file) {
        List<Double> values = new ArrayList<>();
        Location start = file.at(0);
        while (values.size() < sectors) {
            if (!lines.hasNext()) {
                throw new InputException(
                        start,
                        "The file ends before its last row of Weibull k.",
                        "It is cut short: copy or export it again.");
            }
            NumberLine line = lines.next();
            start = values.isEmpty() ? line.location() : start;
            line.values().present().forEach(values::add);
            if (values.size() > sectors || (line.remarked() && values.size() < sectors)) {
                throw new InputException(
                        start,
                        "This row does not have " + Words.count(sectors, "number") + ".",
                        "Give one for each sector, with spaces between them.");
            }
        }
        return new Row(Column.generate(sectors, values::get), start);
    }

    /** A file that is cut within its last number has no line end, and fewer decimals there than in the rest of the row. */
    private static void checkLastNumber(NumberLine last, DataFile file) {
        List<Integer> decimals = Pattern.compile("\\d++[.,]?+(\\d*+)")
                .matcher(last.text())
                .results()
                .map(number -> number.group(1).length())
                .toList();
        if (file.bytes().get(file.bytes().limit() - 1) >= '.'
                && !last.remarked()
                && decimals.size() > 4
                && decimals.stream().limit(decimals.size() - 1L).distinct().count() == 1
                && decimals.get(decimals.size() - 1) < Math.min(2, decimals.get(0))) {
            throw new InputException(
                    last.location(), "The file ends within a number.", "It is cut short: copy or export it again.");
        }
    }

    private static @Nullable LatLon place(DataFile file) {
        Matcher coordinates = COORDINATES.matcher(file.head());
        if (!coordinates.find()) {
            return null;
        }
        return ObservedClimate.place(
                Numbers.parse(coordinates.group(2)).orElse(Double.NaN),
                Numbers.parse(coordinates.group(1)).orElse(Double.NaN));
    }
}
