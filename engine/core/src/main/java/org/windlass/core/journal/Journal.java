package org.windlass.core.journal;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.windlass.api.Chart;
import org.windlass.api.Findings;
import org.windlass.api.Method;
import org.windlass.api.Table;
import org.windlass.api.results.Finding;
import org.windlass.api.results.Provenance;
import org.windlass.api.results.Results;
import org.windlass.api.results.Stage;
import org.windlass.host.plugin.Installed;
import org.windlass.host.plugin.LoadedPlugin;

/** The findings, assumptions and tables of one assessment, the plugins that took part, and the files that it read. A repeat counts once. */
public final class Journal {
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Set<Results.Assumption> assumptions = new LinkedHashSet<>();
    private final Set<Results.StageTable> tables = new LinkedHashSet<>();
    private final Set<Results.StageChart> charts = new LinkedHashSet<>();
    private final Set<Provenance.Plugin> plugins = new TreeSet<>(Comparator.comparing(Provenance.Plugin::id));
    private final Set<Provenance.UsedMethod> methods = new LinkedHashSet<>();
    private final Set<Look> looks = new LinkedHashSet<>();

    /** All that a journal holds, in the order in which it came. */
    public record Contents(
            List<Finding> findings,
            List<Results.Assumption> assumptions,
            List<Results.StageTable> tables,
            List<Results.StageChart> charts,
            List<Provenance.Plugin> plugins,
            List<Provenance.UsedMethod> methods,
            List<Look> looks) {
        /** Repeats the findings, assumptions, tables and charts, whatever their stage was. */
        public void tell(Findings listener) {
            for (Finding finding : findings) {
                if (finding.level() == Finding.Level.WARNING) {
                    listener.warning(finding.message());
                } else {
                    listener.info(finding.message());
                }
            }
            assumptions.forEach(assumption -> listener.assumption(assumption.message()));
            tables.forEach(table -> listener.table(table.table()));
            charts.forEach(chart -> listener.chart(chart.chart()));
        }
    }

    public Findings at(Stage stage) {
        return new Page(stage, "");
    }

    /** Findings whose messages and titles start with their subject, such as the name of a mast. */
    public Findings at(Stage stage, String subject) {
        return new Page(stage, subject + ": ");
    }

    public void tookPart(LoadedPlugin plugin) {
        plugins.add(new Provenance.Plugin(plugin.id(), plugin.version()));
    }

    /** For a method that the binder does not see, such as a reader. */
    public <M extends Method> void tookPart(Class<M> point, Installed<M> method) {
        tookPart(method.plugin());
        methods.add(method.usedAt(point));
    }

    public List<Provenance.UsedMethod> methods() {
        return List.copyOf(methods);
    }

    public void saw(Look look) {
        looks.add(look);
    }

    public Contents contents() {
        return new Contents(
                List.copyOf(findings),
                List.copyOf(assumptions),
                List.copyOf(tables),
                List.copyOf(charts),
                plugins(),
                methods(),
                List.copyOf(looks));
    }

    public void add(Contents other) {
        findings.addAll(other.findings());
        assumptions.addAll(other.assumptions());
        tables.addAll(other.tables());
        charts.addAll(other.charts());
        plugins.addAll(other.plugins());
        methods.addAll(other.methods());
        looks.addAll(other.looks());
    }

    /** The files that were read. */
    public List<Provenance.Input> inputs() {
        return looks.stream()
                .filter(look -> look.kind() == Look.Kind.CONTENT)
                .map(look -> new Provenance.Input(look.detail(), look.answer()))
                .distinct()
                .toList();
    }

    /** In the order of the stages, as are the assumptions and tables. */
    public List<Finding> findings() {
        return findings.stream().sorted(Comparator.comparing(Finding::stage)).toList();
    }

    public List<Results.Assumption> assumptions() {
        return assumptions.stream()
                .sorted(Comparator.comparing(Results.Assumption::stage))
                .toList();
    }

    public List<Results.StageTable> tables() {
        return tables.stream()
                .sorted(Comparator.comparing(Results.StageTable::stage))
                .toList();
    }

    public List<Results.StageChart> charts() {
        return charts.stream()
                .sorted(Comparator.comparing(Results.StageChart::stage))
                .toList();
    }

    public List<Provenance.Plugin> plugins() {
        return List.copyOf(plugins);
    }

    private final class Page implements Findings {
        private final Stage stage;
        private final String prefix;

        Page(Stage stage, String prefix) {
            this.stage = stage;
            this.prefix = prefix;
        }

        @Override
        public void info(String message) {
            findings.add(new Finding(Finding.Level.INFO, stage, prefix + message));
        }

        @Override
        public void warning(String message) {
            findings.add(new Finding(Finding.Level.WARNING, stage, prefix + message));
        }

        @Override
        public void assumption(String message) {
            assumptions.add(new Results.Assumption(stage, prefix + message));
        }

        @Override
        public void table(Table table) {
            tables.add(new Results.StageTable(
                    stage,
                    new Table(
                            prefix + table.title(),
                            table.labelHeading(),
                            table.headings(),
                            table.rows(),
                            table.detail())));
        }

        @Override
        public void chart(Chart chart) {
            charts.add(new Results.StageChart(
                    stage, new Chart(prefix + chart.title(), chart.x(), chart.y(), chart.traces())));
        }
    }
}
