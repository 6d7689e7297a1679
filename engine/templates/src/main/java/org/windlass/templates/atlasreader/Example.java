package org.windlass.templates.atlasreader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.map.Atlas;
import org.windlass.api.read.AtlasReader;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;

/**
 * Reads a generalised wind climate from a table.
 *
 * <pre>
 * masts:
 *   - {name: Atlas, position: [0, 0], data: atlas.txt}
 * </pre>
 *
 * <p>The rows of one roughness and height are its sectors, clockwise from one that is centred on north.
 *
 * <pre>
 * # example atlas
 * roughness_m,height_m,percent,weibull_a_ms,weibull_k
 * 0.03,50,40,6.6,2.1
 * 0.03,50,60,7.7,2.2
 * 0.03,100,40,7.5,2.2
 * 0.03,100,60,8.8,2.3
 * 0.4,50,40,5.3,2.1
 * 0.4,50,60,6.2,2.2
 * 0.4,100,40,6.3,2.2
 * 0.4,100,60,7.4,2.3
 * </pre>
 */
@Extension
public final class Example implements AtlasReader {
    private static final String MARK = "# example atlas";

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "A table of Weibull distributions by roughness, height and sector.";
    }

    @Override
    public Match recognise(DataFile file) {
        return file.head().startsWith(MARK) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Atlas read(DataFile file, Findings findings) {
        // The host's table knows the separators and the decimal marks.
        DataTable table = file.tableAt(2);
        Column roughnessM = table.numbers("roughness_m", 0, 5);
        Column heightM = table.numbers("height_m", 1, 1000);
        Column percent = table.numbers("percent", 0, 100);
        Column scaleMs = table.numbers("weibull_a_ms", 0.1, 30);
        Column shape = table.numbers("weibull_k", 0.5, 10);
        Map<Double, Map<Double, List<WindClimate.Sector>>> roses = new TreeMap<>();
        for (int row = 0; row < table.rows(); row++) {
            roses.computeIfAbsent(roughnessM.get(row), unused -> new TreeMap<>())
                    .computeIfAbsent(heightM.get(row), unused -> new ArrayList<>())
                    .add(new WindClimate.Sector(percent.get(row), new Weibull(scaleMs.get(row), shape.get(row))));
        }
        try {
            List<Atlas.RoughnessClass> classes = new ArrayList<>();
            roses.forEach((lengthM, byHeight) -> classes.add(new Atlas.RoughnessClass(
                    lengthM,
                    byHeight.entrySet().stream()
                            .map(rose -> new WindClimate(rose.getKey(), 0, rose.getValue()))
                            .toList())));
            return new Atlas(classes, null);
        } catch (IllegalArgumentException incomplete) {
            // The API's records check themselves. Left uncaught, that would count as a fault of the plugin.
            throw new InputException(
                    table.header(),
                    "The atlas is not complete.",
                    "Give every roughness the same heights, and every height the same sectors, with some wind.");
        }
    }
}
