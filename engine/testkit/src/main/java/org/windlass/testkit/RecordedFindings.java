package org.windlass.testkit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.windlass.api.Chart;
import org.windlass.api.Findings;
import org.windlass.api.Table;

/** Keeps what a method says, for a test to look at. As in the results, a repeated message counts once. */
public final class RecordedFindings implements Findings {
    private final Set<String> infos = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();

    @Override
    public void info(String message) {
        infos.add(message);
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    @Override
    public void assumption(String message) {
        assumptions.add(message);
    }

    @Override
    public void table(Table table) {
        tables.add(table);
    }

    @Override
    public void chart(Chart chart) {
        charts.add(chart);
    }

    public List<Chart> charts() {
        return List.copyOf(charts);
    }

    public List<String> infos() {
        return List.copyOf(infos);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    public List<Table> tables() {
        return List.copyOf(tables);
    }
}
