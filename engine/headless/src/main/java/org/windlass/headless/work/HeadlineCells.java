package org.windlass.headless.work;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.windlass.report.page.Grid;

/** One assessment's cells in a table of many. Its numbers are empty if it failed. */
public record HeadlineCells(
        @Nullable Headline result, @Nullable Failure failure) {
    public Grid.Cell number(Function<Headline, @Nullable Double> figure, int decimals) {
        return Grid.number(result == null ? null : figure.apply(result), decimals);
    }

    public Grid.Cell meanSpeed() {
        return number(Headline::meanSpeedMs, 2);
    }

    public Grid.Cell errorPercent() {
        return number(Headline::errorPercent, 1);
    }

    public Grid.Cell errorSigmas() {
        return number(Headline::errorSigmas, 2);
    }

    public Grid.Cell warnings() {
        return number(headline -> (double) headline.warnings().size(), 0);
    }

    /** Where the fault lies in one of its overrides, that is not spelled out, since it would fill a terminal's column before the cause begins. */
    public Grid.Cell cause(List<String> overrides) {
        String brief = failure == null ? "" : failure.brief();
        return Grid.text(brief.substring(overrides.stream()
                .map(override -> "--set " + override + ": ")
                .filter(brief::startsWith)
                .mapToInt(String::length)
                .max()
                .orElse(0)));
    }
}
