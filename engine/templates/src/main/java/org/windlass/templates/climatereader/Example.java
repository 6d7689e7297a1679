package org.windlass.templates.climatereader;

import java.util.List;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;

/**
 * Reads a wind rose of mean speeds, and takes the speeds of each sector to follow a Rayleigh distribution.
 *
 * <pre>
 * masts:
 *   - {name: M3, position: [900, 900], data: rose.txt, height_m: 80}
 * </pre>
 *
 * <p>The sectors are equal, and run clockwise from one that is centred on north.
 *
 * <pre>
 * # example rose
 * percent,mean_ms
 * 20,6.0
 * 15,5.5
 * 25,7.0
 * 40,8.0
 * </pre>
 */
@Extension
public final class Example implements ClimateReader {
    private static final String MARK = "# example rose";

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "The share of the time and the mean speed of each sector.";
    }

    @Override
    public Match recognise(DataFile file) {
        return file.head().startsWith(MARK) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Climate read(DataFile file, Findings findings) {
        // The host's table knows the separators and the decimal marks.
        DataTable table = file.tableAt(2);
        Column percents = table.numbers("percent", 0, 100);
        Column meansMs = table.numbers("mean_ms", 0.1, 30);
        double total = percents.present().sum();
        if (Math.abs(total - 100) > 1) {
            throw new InputException(
                    table.header(),
                    "The sectors add up to " + Words.plain(total) + " %.",
                    "Give all of them, so that they add up to 100.");
        }
        findings.assumption("The file gives no Weibull k, so it is 2 in every sector.");
        // With k = 2 the mean is A √π / 2.
        List<WindClimate.Sector> sectors = IntStream.range(0, table.rows())
                .mapToObj(row -> new WindClimate.Sector(
                        percents.get(row) / total, new Weibull(2 * meansMs.get(row) / Math.sqrt(Math.PI), 2)))
                .toList();
        return new Climate(null, 0, sectors, null);
    }
}
