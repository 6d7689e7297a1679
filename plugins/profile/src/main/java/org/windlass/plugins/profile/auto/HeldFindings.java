package org.windlass.plugins.profile.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.windlass.api.Chart;
import org.windlass.api.Findings;
import org.windlass.api.Table;

/** Keeps what a method says until it is known whether the method is used. */
final class HeldFindings implements Findings {
    private final List<Consumer<Findings>> all = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    @Override
    public void info(String message) {
        all.add(findings -> findings.info(message));
    }

    @Override
    public void warning(String message) {
        all.add(findings -> findings.warning(message));
        warnings.add(message);
    }

    @Override
    public void assumption(String message) {
        all.add(findings -> findings.assumption(message));
    }

    @Override
    public void table(Table table) {
        all.add(findings -> findings.table(table));
    }

    @Override
    public void chart(Chart chart) {
        all.add(findings -> findings.chart(chart));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void passTo(Findings findings) {
        all.forEach(finding -> finding.accept(findings));
    }
}
