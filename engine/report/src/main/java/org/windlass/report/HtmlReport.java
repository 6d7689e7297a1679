package org.windlass.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windlass.api.Words;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.results.Finding;
import org.windlass.api.results.Results;
import org.windlass.api.results.Stage;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Wording;

/** The report: one page that needs no other file and runs no script. The template escapes every value, and a {@link Grid} its own cells. */
public final class HtmlReport {
    record Figure(String label, String value, String unit) {}

    record Section(String title, String lead, List<Grid> grids) {}

    record Chapter(String title, List<String> notes, List<String> assumptions, List<Grid> grids) {}

    record Page(
            String name,
            String engine,
            List<Figure> figures,
            List<String> warnings,
            List<WindRose> roses,
            List<LayoutMap> maps,
            List<RasterMap> rasters,
            List<Section> sections,
            List<Chapter> chapters,
            List<Grid> provenance) {}

    private HtmlReport() {}

    public static String of(Results results, List<ResourceMap> maps) {
        Page page = new Page(
                results.name(),
                results.provenance().engine(),
                figures(results),
                results.findings().stream()
                        .filter(finding -> finding.level() == Finding.Level.WARNING)
                        .map(Finding::message)
                        .toList(),
                results.masts().stream()
                        .filter(mast -> !mast.rose().isEmpty())
                        .map(WindRose::of)
                        .toList(),
                results.turbines().isEmpty() ? List.of() : List.of(LayoutMap.of(results)),
                maps.stream().flatMap(map -> RasterMap.of(map, results)).toList(),
                sections(results),
                Arrays.stream(Stage.values())
                        .map(stage -> chapter(stage, results))
                        .filter(chapter -> chapter.notes().size()
                                        + chapter.assumptions().size()
                                        + chapter.grids().size()
                                > 0)
                        .toList(),
                Grids.provenance(results.provenance()));
        try (Reader template = resource("report.html")) {
            return Mustache.compiler()
                    .emptyStringIsFalse(true)
                    .withLoader(HtmlReport::resource)
                    .compile(template)
                    .execute(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Reader resource(String name) {
        return new InputStreamReader(requireNonNull(HtmlReport.class.getResourceAsStream(name)), UTF_8);
    }

    private static List<Figure> figures(Results results) {
        Results.Energy energy = results.energy();
        if (energy == null) {
            return results.masts().stream()
                    .map(mast -> new Figure(
                            mast.name() + " at " + Words.plain(mast.heightM()) + " m",
                            Words.fixed(mast.meanSpeedMs(), 2),
                            "m/s"))
                    .toList();
        }
        int decimals = Wording.decimalsFor(energy.grossGwh());
        List<Figure> figures =
                new ArrayList<>(List.of(new Figure("P50", Words.fixed(energy.p50Gwh(), decimals), "GWh/year")));
        Stream.of(
                        results.exceedance().get(0),
                        results.exceedance().get(results.exceedance().size() - 1))
                .forEach(level -> figures.add(new Figure(
                        "P90 over " + Words.count(level.years(), "year"),
                        Words.fixed(level.p90Gwh(), decimals),
                        "GWh/year")));
        figures.add(new Figure(
                "Capacity factor",
                Words.fixed(energy.capacityFactorPercent(), 1),
                "% of " + Words.plain(energy.ratedMw()) + " MW"));
        return figures;
    }

    private static List<Section> sections(Results results) {
        List<Section> sections = new ArrayList<>();
        Results.Energy energy = results.energy();
        if (energy != null) {
            sections.add(new Section(
                    "Energy and losses",
                    "Each loss is what it takes after the ones above it. P50 amounts to "
                            + Words.fixed(energy.fullLoadHours(), 0)
                            + " full-load hours. The wind lies between cut-in and cut-out for "
                            + Words.fixed(energy.operatingSharePercent(), 1) + " % of the time.",
                    List.of(Grids.losses(results, energy))));
            sections.add(new Section(
                    "Uncertainty",
                    "One percent more wind gives " + Words.fixed(energy.sensitivity(), 2) + " % more energy. "
                            + results.combination(),
                    Stream.of(
                                    RiskGrids.exceedance(results, energy),
                                    RiskGrids.terms(results),
                                    RiskGrids.improvements(results, energy))
                            .filter(grid -> !grid.rows().isEmpty())
                            .toList()));
            if (!results.metered().isEmpty()) {
                sections.add(new Section(
                        "Actual production",
                        "The metered energy is taken to the wind and the availability of the long term. A positive error means that P50 is too high.",
                        List.of(RiskGrids.metered(results))));
            }
            sections.add(new Section("Turbines", "", List.of(Grids.turbines(results), Grids.turbineYields(results))));
            if (!results.siteConditions().isEmpty()) {
                sections.add(new Section(
                        "Site conditions",
                        "This is a screening, and no certification. S means that no standard class passes.",
                        List.of(RiskGrids.conditions(results))));
            }
            Optional.ofNullable(results.breakdown())
                    .ifPresent(breakdown -> sections.add(new Section(
                            "Energy by direction and time",
                            "The folder production holds the same for each turbine.",
                            BreakdownGrids.of(breakdown, energy))));
        }
        if (!results.probes().isEmpty()) {
            sections.add(new Section("Probes", "", List.of(Grids.probes(results))));
        }
        if (energy == null && !results.uncertainty().isEmpty()) {
            sections.add(new Section(
                    "Uncertainty",
                    "There is no layout, so the terms are those of the wind at the probes.",
                    List.of(RiskGrids.terms(results))));
        }
        return sections;
    }

    private static Chapter chapter(Stage stage, Results results) {
        return new Chapter(
                Wording.title(stage),
                results.findings().stream()
                        .filter(finding -> finding.stage() == stage && finding.level() == Finding.Level.INFO)
                        .map(Finding::message)
                        .toList(),
                results.assumptions().stream()
                        .filter(assumption -> assumption.stage() == stage)
                        .map(Results.Assumption::message)
                        .toList(),
                results.tables().stream()
                        .filter(table -> table.stage() == stage)
                        .map(table -> Grid.of(table.table()))
                        .toList());
    }
}
