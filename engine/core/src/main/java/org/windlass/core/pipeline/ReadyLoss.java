package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Order;
import org.windlass.api.loss.Plant;
import org.windlass.api.loss.Weather;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;
import org.windlass.core.project.LossItem;

/** One of the project's losses, as its method prepared it. It holds the method to its contract. */
public record ReadyLoss(LossItem item, Loss loss) {
    static ReadyLoss of(LossItem item, Plant plant, Findings findings) {
        Loss loss = item.method().call(method -> prepare(method, item, plant, findings));
        if (loss instanceof Loss.Shares shares) {
            item.method()
                    .installed()
                    .require(
                            shares.byTurbine().size() == plant.turbines().size()
                                    && shares.byTurbine()
                                                    .present()
                                                    .filter(share -> share <= 1 && Double.isFinite(share))
                                                    .count()
                                            == plant.turbines().size(),
                            "a finite share of at most 1 for each turbine");
        }
        return new ReadyLoss(item, loss);
    }

    LossCategory category() {
        return requireNonNull(item.category());
    }

    /** A method that has no category of its own only takes what the user states. */
    boolean isCalculated() {
        return item.method().call(LossModel::category).isPresent();
    }

    /** A stated loss is named after its category, and a calculated one after its method. */
    String name() {
        return requireNonNullElse(
                item.name(), isCalculated() ? item.method().installed().id() : Words.keyword(category()));
    }

    /** Of a rule. A failure in its functions is laid at its plugin's door. */
    Effect effect(Weather weather, int turbines, Findings findings) {
        Effect effect = item.method().call(unused -> ((Loss.Rule) loss).in(weather, findings));
        if (effect instanceof Effect.Orders orders) {
            item.method()
                    .installed()
                    .require(
                            orders.all().stream()
                                    .allMatch(order -> order.turbine() >= 0
                                            && order.turbine() < turbines
                                            && order.cases().length()
                                                    <= weather.weights().size()),
                            "orders for the farm's own turbines and the weather's own cases");
            return new Effect.Orders(orders.all().stream()
                    .map(order -> new Order(
                            order.turbine(),
                            order.cases(),
                            order.fromMs(),
                            order.untilMs(),
                            order.mode(),
                            guarded(order.limitKw())))
                    .toList());
        }
        if (effect instanceof Effect.Cap cap) {
            return new Effect.Cap(guarded(cap.limitKw()));
        }
        return (Effect.Drain) (turbine, cases, loads, powersKw, count) -> item.method()
                .call(unused -> {
                    ((Effect.Drain) effect).take(turbine, cases, loads, powersKw, count);
                    double sum = 0;
                    for (int c = 0; c < count; c++) {
                        sum += powersKw[c];
                    }
                    item.method().installed().require(Double.isFinite(sum), "finite powers");
                    return true;
                });
    }

    private IntToDoubleFunction guarded(IntToDoubleFunction limitKw) {
        return index -> {
            double value;
            try {
                value = limitKw.applyAsDouble(index);
            } catch (Throwable failure) {
                return item.method().<Double>call(unused -> ExceptionUtils.rethrow(failure));
            }
            if (!(value >= 0)) {
                item.method().installed().require(false, "a limit of zero or more");
            }
            return value;
        };
    }

    private static <O extends Record> Loss prepare(LossModel<O> method, LossItem item, Plant plant, Findings findings) {
        return method.prepare(plant, item.method().optionsOf(method), findings);
    }
}
