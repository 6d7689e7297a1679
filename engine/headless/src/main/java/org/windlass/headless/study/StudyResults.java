package org.windlass.headless.study;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.core.project.StudyOptions;
import org.windlass.headless.work.Failure;
import org.windlass.headless.work.Headline;

/**
 * The content of study.json. A value is P50 in GWh a year, or without a layout the mean speed in m/s. A percent is of the project's own value.
 *
 * @param set the overrides that hold throughout
 * @param project its own result
 * @param spreadPercent the standard deviation of the values
 * @param statedPercent the project's own uncertainty
 * @param interactionsPercent the share of the variance that only combinations of choices explain; null unless it is a grid
 */
public record StudyResults(
        int format,
        String engine,
        StudyOptions.Design design,
        List<String> set,
        String unit,
        Headline project,
        double spreadPercent,
        @Nullable Double statedPercent,
        @Nullable Double interactionsPercent,
        List<ChoiceResult> choices,
        List<ScenarioResult> scenarios) {
    /**
     * One choice.
     *
     * @param levels those with a result, rising; in a grid, each is the mean over the other choices
     * @param sharePercent of the variance
     * @param statedPercent the terms of uncertainty that are meant to cover it
     */
    public record ChoiceResult(
            String name,
            String key,
            List<LevelResult> levels,
            double spreadPercent,
            double sharePercent,
            @Nullable Double statedPercent) {}

    public record LevelResult(String label, double value, double changePercent) {}

    /** {@code set} holds the overrides with which {@code windlass run} gives the same. */
    public record ScenarioResult(
            List<Pick> choices,
            List<String> set,
            @Nullable Double changePercent,
            @Nullable Headline result,
            @Nullable Failure failure) {
        String label() {
            return choices.stream()
                    .map(pick -> pick.choice() + ": " + pick.level())
                    .collect(joining("; "));
        }
    }

    public record Pick(String choice, String level) {}
}
