package org.windlass.plugins.importedflow;

import java.util.HashSet;
import java.util.Set;
import org.windlass.api.Chart;
import org.windlass.api.Findings;
import org.windlass.api.Table;

/** Passes each message on once, however many nodes give rise to it. */
final class Once implements Findings {
    private final Findings findings;
    private final Set<String> said = new HashSet<>();

    Once(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void info(String message) {
        if (said.add(message)) {
            findings.info(message);
        }
    }

    @Override
    public void warning(String message) {
        if (said.add(message)) {
            findings.warning(message);
        }
    }

    @Override
    public void assumption(String message) {
        if (said.add(message)) {
            findings.assumption(message);
        }
    }

    @Override
    public void table(Table table) {
        findings.table(table);
    }

    @Override
    public void chart(Chart chart) {
        findings.chart(chart);
    }
}
