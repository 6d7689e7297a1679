package org.windlass.templates.resourcereader;

import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Node;
import org.windlass.api.read.ResourceReader;
import org.windlass.api.site.Position;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;

/**
 * Reads the wind climates that another program has calculated for some places.
 *
 * <pre>
 * comparisons:
 *   - {data: places.txt}
 * </pre>
 *
 * <p>The file is YAML. The sectors are equal, and run clockwise from one that is centred on north.
 *
 * <pre>
 * # example places
 * - name: Hilltop
 *   x_m: 0
 *   y_m: 0
 *   elevation_m: 30
 *   height_m: 80
 *   sectors:
 *     - {percent: 40, weibull_a_ms: 7.2, weibull_k: 2.0}
 *     - {percent: 60, weibull_a_ms: 8.4, weibull_k: 2.2}
 * </pre>
 */
@Extension
public final class Example implements ResourceReader {
    private static final String MARK = "# example places";

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "A list of places in YAML, each with its Weibull distributions.";
    }

    @Override
    public Match recognise(DataFile file) {
        return file.head().startsWith(MARK) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Resources read(DataFile file, Findings findings) {
        List<Site> sites = new ArrayList<>();
        // A node refuses a missing key or a bad number by itself, with its line.
        for (Node place : file.document().items()) {
            List<WindClimate.Sector> sectors = place.require("sectors").items().stream()
                    .map(sector -> new WindClimate.Sector(
                            number(sector, "percent", 0, 100),
                            new Weibull(number(sector, "weibull_a_ms", 0.1, 30), number(sector, "weibull_k", 0.5, 10))))
                    .toList();
            double total =
                    sectors.stream().mapToDouble(WindClimate.Sector::frequency).sum();
            if (Math.abs(total - 100) > 1) {
                throw new InputException(
                        place.location(),
                        "The sectors add up to " + Words.plain(total) + " %.",
                        "Give all of them, so that they add up to 100.");
            }
            sites.add(new Site(
                    place.require("name").text(),
                    new Position(
                            place.require("x_m").number(), place.require("y_m").number()),
                    number(place, "elevation_m", -500, 9000),
                    new WindClimate(number(place, "height_m", 1, 1000), 0, sectors)));
        }
        return new Resources(List.of(), sites);
    }

    private static double number(Node block, String key, double least, double most) {
        Node value = block.require(key);
        if (value.number() < least || value.number() > most) {
            throw new InputException(
                    value.location(),
                    key + " is out of range.",
                    "Write a number from " + Words.plain(least) + " to " + Words.plain(most) + ".");
        }
        return value.number();
    }
}
