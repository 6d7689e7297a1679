package org.windlass.headless;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.windlass.core.output.ResultFolder;
import org.windlass.core.output.ResultsJson;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Page;
import org.windlass.report.page.Workbook;

/**
 * What a study, a batch or a comparison gives.
 *
 * @param name of its files, before their extensions
 * @param data for its JSON
 * @param table for its CSV
 * @param lines for the terminal
 */
public record Product(String name, Record data, Grid table, Page page, List<String> lines) {
    public String json() {
        return ResultsJson.of(data);
    }

    /** Returns the page's path. */
    public Path writeTo(Path folder) {
        ResultFolder.replace(
                folder,
                name + "-files",
                List.of(
                        ResultFolder.Output.of(name + ".html", page.html()),
                        ResultFolder.Output.of(name + ".csv", table.csv()),
                        new ResultFolder.Output(name + ".xlsx", () -> Optional.of(Workbook.of(page.grids()))),
                        ResultFolder.Output.of(name + ".json", json())));
        return folder.resolve(name + ".html");
    }
}
