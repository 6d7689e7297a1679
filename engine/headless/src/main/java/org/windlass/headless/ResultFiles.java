package org.windlass.headless;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.windlass.api.Table;
import org.windlass.api.results.Results;
import org.windlass.api.stage.Exporter;
import org.windlass.core.output.ResultFolder;
import org.windlass.core.output.SafeNames;
import org.windlass.core.pipeline.Finished;
import org.windlass.report.FlagsCsv;
import org.windlass.report.HtmlReport;
import org.windlass.report.ProductionCsv;
import org.windlass.report.SeriesCsv;

/** The files of a result folder. */
public final class ResultFiles {
    public static final String REPORT = "report.html";
    public static final String JSON = "results.json";

    private ResultFiles() {}

    /** {@code json} is the text of results.json. That comes last, so that whoever waits for it finds the rest in place. */
    public static List<ResultFolder.Output> of(Finished run, String json) {
        Results results = run.results();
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
        outputs.add(ResultFolder.Output.ofText(
                "production/hourly.csv",
                () -> run.production().map(production -> ProductionCsv.of(production, turbines))));
        for (Table table : run.energyTables()) {
            outputs.add(ResultFolder.Output.of("production/by-" + table.title() + ".csv", ProductionCsv.of(table)));
        }
        for (Exporter.Output export : run.exports()) {
            byte[] content = new byte[export.content().remaining()];
            export.content().duplicate().get(content);
            outputs.add(new ResultFolder.Output(SafeNames.path(export.path()), () -> Optional.of(content)));
        }
        outputs.add(ResultFolder.Output.ofText(REPORT, () -> Optional.of(HtmlReport.of(results, run.maps()))));
        outputs.add(ResultFolder.Output.of(JSON, json));
        return outputs;
    }
}
