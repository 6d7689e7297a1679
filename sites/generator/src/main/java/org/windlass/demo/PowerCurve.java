package org.windlass.demo;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Power and thrust: linear between rows, and zero below the first row and above the cut-out speed. */
final class PowerCurve {
    static final double STANDARD_DENSITY_KG_M3 = 1.225;

    record Row(double speedMs, double powerKw, double ct) {}

    private final Row[] rows;
    private final double[] speedsMs;
    private final double cutOutMs;

    PowerCurve(List<Row> rows, double cutOutMs) {
        this.rows = rows.toArray(Row[]::new);
        this.speedsMs = rows.stream().mapToDouble(Row::speedMs).toArray();
        this.cutOutMs = cutOutMs;
    }

    /**
     * This curve of standard air at another density, after Svenningsen (2010). Each row's speed is multiplied by
     * (ρ0/ρ)^m, where m rises from 1/3 at 7.5 m/s to 2/3 at 12.5 m/s. The cut-out speed stays.
     */
    PowerCurve atDensity(double densityKgM3) {
        List<Row> moved = new ArrayList<>();
        for (Row row : rows) {
            double exponent = (1 + StrictMath.max(0, StrictMath.min(1, (row.speedMs() - 7.5) / 5))) / 3;
            double factor = StrictMath.pow(STANDARD_DENSITY_KG_M3 / densityKgM3, exponent);
            moved.add(new Row(row.speedMs() * factor, row.powerKw(), row.ct()));
        }
        return new PowerCurve(moved, cutOutMs);
    }

    Row at(double speedMs) {
        if (speedMs < speedsMs[0] || speedMs > cutOutMs) {
            return new Row(speedMs, 0, 0);
        }
        int row = 1;
        while (row < speedsMs.length - 1 && speedMs > speedsMs[row]) {
            row++;
        }
        Row below = rows[row - 1];
        Row above = rows[row];
        // In dense air the last row lies below the cut-out speed, and holds from there on.
        double share = StrictMath.min(1, (speedMs - below.speedMs()) / (above.speedMs() - below.speedMs()));
        return new Row(
                speedMs,
                below.powerKw() + share * (above.powerKw() - below.powerKw()),
                below.ct() + share * (above.ct() - below.ct()));
    }

    String csv() {
        return Arrays.stream(rows)
                .map(row -> Text.fixed(row.speedMs(), 1) + "," + Text.fixed(row.powerKw(), 0) + ","
                        + Text.fixed(row.ct(), 3) + "\n")
                .collect(joining("", "speed_ms,power_kw,ct\n", ""));
    }
}
