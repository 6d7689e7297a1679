package org.windlass.core.journal;

import org.windlass.api.Chart;
import org.windlass.api.Findings;
import org.windlass.api.Table;

/** For a step that is repeated with slightly other inputs: passes on warnings and assumptions, and drops the detail. */
public record WarningsOnly(Findings target) implements Findings {
    @Override
    public void info(String message) {}

    @Override
    public void warning(String message) {
        target.warning(message);
    }

    @Override
    public void assumption(String message) {
        target.assumption(message);
    }

    @Override
    public void table(Table table) {}

    @Override
    public void chart(Chart chart) {}
}
