package org.windlass.templates.turbinereader;

import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Node;
import org.windlass.api.read.TurbineReader;
import org.windlass.api.read.Unit;

/**
 * Reads a turbine's data sheet.
 *
 * <pre>
 * turbine_types:
 *   - {name: T, data: turbine.txt}
 * </pre>
 *
 * <p>The file is YAML, and its curve runs from cut-in to cut-out.
 *
 * <pre>
 * # example turbine
 * name: Acme 90
 * rotor_diameter_m: 90
 * air_density_kg_m3: 1.225
 * curve:
 *   - {speed_ms: 3, power_mw: 0, ct: 0.8}
 *   - {speed_ms: 7, power_mw: 0.6, ct: 0.8}
 *   - {speed_ms: 12, power_mw: 2, ct: 0.5}
 *   - {speed_ms: 25, power_mw: 2, ct: 0.05}
 * </pre>
 */
@Extension
public final class Example implements TurbineReader {
    private static final String MARK = "# example turbine";

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "A data sheet in YAML, with the power in MW.";
    }

    @Override
    public Match recognise(DataFile file) {
        return file.head().startsWith(MARK) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public List<Model> read(DataFile file, Findings findings) {
        // A node refuses a missing key or a bad number by itself, with its line. The host checks the curve.
        Node sheet = file.document();
        List<Row> rows = sheet.require("curve").items().stream()
                .map(row -> new Row(
                        row.require("speed_ms").number(),
                        Unit.MEGAWATTS.toInternal(row.require("power_mw").number()),
                        row.get("ct").map(Node::number).orElse(Double.NaN),
                        row.location()))
                .toList();
        Curve curve = new Curve("", sheet.require("air_density_kg_m3").number(), rows, sheet.location());
        return List.of(new Model(
                sheet.require("name").text(), sheet.require("rotor_diameter_m").number(), null, List.of(curve)));
    }
}
