package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Weather;
import org.windlass.api.read.Heading;
import org.windlass.core.farm.Operation;
import org.windlass.core.operation.CaseSheet;
import org.windlass.core.operation.EnergyBreakdown;
import org.windlass.core.operation.Tally;
import org.windlass.core.project.EnergyOptions;
import org.windlass.core.project.LossCombination;
import org.windlass.core.project.Project;

/** Runs the farm under its rules, and then takes the losses that are the same at all times. */
final class LossStage {
    private static final long MOST_TURBINE_RECORDS = 20_000_000;

    private record Rule(ReadyLoss loss, Effect effect) {}

    private final Site site;
    private final List<ReadyLoss> losses;
    private final @Nullable Running running;
    private final Column netKw;
    private final LossChain chain;
    private final @Nullable EnergyBreakdown output;

    /** Without {@code running} there must be no rule, and there is no output. */
    LossStage(Site site, List<ReadyLoss> losses, @Nullable Running running, Yield waked, Findings findings) {
        this.site = site;
        this.losses = losses;
        this.running = running;
        Project project = site.project();
        if (losses.isEmpty()) {
            findings.warning(
                    "The project lists no losses, so P50 allows for wakes alone. Real farms lose another 5 to 12 % to downtime, cables and the like. Add them under losses.");
        } else if (project.lossCombination() == LossCombination.ADD) {
            findings.warning(
                    "The losses are added, each as a share of the gross energy. That takes some energy twice, so P50 is too low. Remove loss_combination, unless you follow another study.");
        }
        List<Rule> rules = running == null ? List.of() : rules(1, findings);
        if (running != null && !rules.isEmpty()) {
            RuleDoubts.tell(running.cases(), findings);
        }
        warnOfTwins(waked, findings);
        List<ReadyLoss> flat =
                losses.stream().filter(one -> one.loss() instanceof Loss.Shares).toList();
        LossChain way = LossChain.ofWakes(waked, project.lossCombination());
        if (running == null) {
            chain = after(flat, way);
            netKw = Column.of();
            output = null;
            return;
        }
        List<Column> kept = flat.stream().map(LossStage::kept).toList();
        CaseSheet sheet = new CaseSheet(
                running.cases(),
                running.calendar(),
                Column.generate(
                        site.turbines().size(),
                        i -> kept.stream().mapToDouble(one -> one.get(i)).reduce(1, (one, other) -> one * other)),
                byTurbine(running));
        Operation.Outcome<Tally> outcome =
                running.operation(1).run(rules.stream().map(Rule::effect).toList(), () -> new Tally(sheet));
        netKw = outcome.netKw();
        for (int i = 0; i < rules.size(); i++) {
            way = way.then(
                    rules.get(i).loss(),
                    rules.get(i).effect() instanceof Effect.Cap,
                    Running.ratios(
                            outcome.leftKw().get(i),
                            i == 0 ? outcome.wakedKw() : outcome.leftKw().get(i - 1)));
        }
        chain = after(flat, way);
        output = new EnergyBreakdown(
                sheet,
                outcome.listeners(),
                new EnergyBreakdown.Totals(
                        waked.energy().grossGwh(),
                        running.hasWakes() ? List.of() : waked.energy().lostGwh(),
                        waked.energy().afterWakesGwh().present().sum(),
                        chain.p50Gwh(),
                        project.energy().hoursPerYear()));
    }

    LossChain chain() {
        return chain;
    }

    @Nullable
    EnergyBreakdown output() {
        return output;
    }

    /** Each turbine's P50 if every speed were greater by a factor. */
    Column p50Gwh(double factor) {
        Column ratios = Running.ratios(
                requireNonNull(running)
                        .operation(factor)
                        .run(rules(factor, Findings.NONE).stream()
                                .map(Rule::effect)
                                .toList())
                        .netKw(),
                netKw);
        return Column.generate(
                ratios.size(), i -> Math.max(0, ratios.get(i)) * chain.p50Gwh().get(i));
    }

    private List<Rule> rules(double factor, Findings findings) {
        Weather weather = requireNonNull(running).weather(factor);
        return losses.stream()
                .filter(one -> one.loss() instanceof Loss.Rule)
                .map(one -> new Rule(one, one.effect(weather, site.turbines().size(), findings)))
                .sorted(Comparator.comparingInt(rule -> Operation.rank(rule.effect())))
                .toList();
    }

    /** A stated loss that bears the name of a calculated one was probably meant to replace it. */
    private void warnOfTwins(Yield waked, Findings findings) {
        Set<String> calculated = Stream.concat(
                        waked.steps().stream().map(Yield.Step::name),
                        losses.stream()
                                .filter(ReadyLoss::isCalculated)
                                .map(one -> one.item().method().installed().id()))
                .map(Heading::keyOf)
                .collect(Collectors.toSet());
        losses.stream()
                .filter(one -> !one.isCalculated() && calculated.contains(Heading.keyOf(one.name())))
                .forEach(one -> findings.warning("The stated loss " + one.name()
                        + " comes on top of the calculated one of that name. Remove one, if they are the same."));
    }

    private boolean byTurbine(Running running) {
        EnergyOptions options = site.project().energy();
        if (options.hourlyByTurbine()
                && (long) running.cases().size() * site.turbines().size() > MOST_TURBINE_RECORDS) {
            throw new InputException(
                    options.location(),
                    "The long-term records times the turbines are past the limit of " + MOST_TURBINE_RECORDS
                            + " for hourly_by_turbine.",
                    "Remove it, or give the reference a shorter period.");
        }
        return options.hourlyByTurbine();
    }

    private static LossChain after(List<ReadyLoss> flat, LossChain before) {
        LossChain way = before;
        for (ReadyLoss one : flat) {
            way = way.then(one, false, kept(one));
        }
        return way;
    }

    private static Column kept(ReadyLoss flat) {
        return ((Loss.Shares) flat.loss()).byTurbine().map(share -> 1 - share);
    }
}
