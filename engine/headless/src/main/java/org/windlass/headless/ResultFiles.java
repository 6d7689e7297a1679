package org.windlass.headless;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import org.windlass.api.Table;
import org.windlass.api.results.Results;
import org.windlass.api.stage.Exporter;
import org.windlass.core.output.ResultFolder;
import org.windlass.core.output.SafeNames;
import org.windlass.core.pipeline.Finished;
import org.windlass.report.FlagsCsv;
import org.windlass.report.ProductionCsv;
import org.windlass.report.Report;
import org.windlass.report.Scenery;
import org.windlass.report.SeriesCsv;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Page;
import org.windlass.report.page.Wording;
import org.windlass.report.page.Workbook;

/** The files of a result folder. */
public final class ResultFiles {
    public static final String REPORT = "report.html";
    public static final String JSON = "results.json";

    public static final String WORKBOOK = "tables.xlsx";

    private static final int LONGEST_NAME = 70;

    private ResultFiles() {}

    /** {@code json} is the text of results.json. That comes last, so that whoever waits for it finds the rest in place. */
    public static List<ResultFolder.Output> of(Finished run, String json) {
        Results results = run.results();
        Scenery scenery = Sceneries.of(run);
        ForkJoinTask<List<ResultFolder.Output>> pages =
                ForkJoinTask.adapt(() -> pages(Report.of(results, scenery))).fork();
        List<ResultFolder.Output> outputs = new ArrayList<>();
        for (Results.ProbeResult probe : results.probes()) {
            outputs.add(ResultFolder.Output.ofText(
                    SafeNames.path(List.of("series", probe.name() + ".csv")),
                    () -> run.series(probe.name()).map(SeriesCsv::of)));
        }
        for (Results.MastResult mast : results.masts()) {
            outputs.add(ResultFolder.Output.ofText(
                    SafeNames.path(List.of("flags", mast.name() + ".csv")),
                    () -> run.flags(mast.name()).map(FlagsCsv::of)));
        }
        List<String> turbines =
                results.turbines().stream().map(Results.TurbineResult::name).toList();
        // It is made now, while another core makes the pages.
        run.production()
                .ifPresent(production -> outputs.add(
                        ResultFolder.Output.of("production/hourly.csv", ProductionCsv.of(production, turbines))));
        for (Table table : run.energyTables()) {
            outputs.add(ResultFolder.Output.of("production/by-" + table.title() + ".csv", ProductionCsv.of(table)));
        }
        for (Exporter.Output export : run.exports()) {
            byte[] content = new byte[export.content().remaining()];
            export.content().duplicate().get(content);
            outputs.add(new ResultFolder.Output(SafeNames.path(export.path()), () -> Optional.of(content)));
        }
        outputs.addAll(pages.join());
        outputs.add(ResultFolder.Output.of(JSON, json));
        return outputs;
    }

    /** The report, and every table of it in one workbook and as CSV. A file is named after the words of its title. */
    private static List<ResultFolder.Output> pages(Page page) {
        List<ResultFolder.Output> outputs = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Grid table : page.grids()) {
            String words = Wording.cut(table.title().toLowerCase(Locale.ROOT), LONGEST_NAME)
                    .replaceAll("[^\\p{L}\\p{N}]+", "-")
                    .replaceAll("^-|-$", "");
            String name = SafeNames.unique(words.isEmpty() ? "table" : words, taken);
            outputs.add(ResultFolder.Output.ofText(
                    SafeNames.path(List.of("tables", name + ".csv")), () -> Optional.of(table.csv())));
        }
        byte[] workbook = Workbook.of(page.grids());
        outputs.add(new ResultFolder.Output(WORKBOOK, () -> Optional.of(workbook)));
        outputs.add(ResultFolder.Output.of(REPORT, page.html()));
        return outputs;
    }
}
