package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Order;
import org.windlass.api.loss.Plant;
import org.windlass.api.loss.Weather;
import org.windlass.api.read.ProjectFiles;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.LossModel;

/**
 * The checks of a {@link LossModel}, on {@link Examples#plant} in {@link Examples#weather}.
 *
 * @param <O> the record of its options
 */
public abstract class LossModelConformance<O extends Record> extends ConfigurableConformance<O, LossModel<O>> {
    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected LossModelConformance(LossModel<O> model, String options) {
        super(model, options);
    }

    /** The files that the options name: by default those in src/test/resources. */
    protected ProjectFiles files() {
        return FolderFiles.RESOURCES;
    }

    @Override
    final Work work() {
        Loss loss = prepare(Examples.plant(files()));
        Weather weather = Examples.weather();
        if (loss instanceof Loss.Rule rule) {
            Effect effect = rule.in(weather, Findings.NONE);
            return findings -> powersKw(effect, weather);
        }
        return findings -> loss;
    }

    @Test
    void givesAFractionForEachTurbine() {
        Plant plant = Examples.plant(files());
        if (prepare(plant) instanceof Loss.Shares shares) {
            assertEquals(plant.turbines().size(), shares.byTurbine().size(), "The number of shares");
            assertAllWithin(-1, 1, shares.byTurbine(), "A lost share");
        }
    }

    @Test
    void givesAnEffectThatTheFarmCanFollow() {
        if (prepare(Examples.plant(files())) instanceof Loss.Rule rule) {
            assertFollowable(rule, Examples.weather());
        }
    }

    @Test
    void answersOrRefusesWithoutRecords() {
        assertAnswersOrRefuses(
                () -> {
                    if (prepare(SampleFarm.withoutRecords(files())) instanceof Loss.Rule rule) {
                        assertFollowable(rule, SampleFarm.bins());
                    }
                },
                "A farm in a ready climate, without a map");
    }

    private Loss prepare(Plant plant) {
        return method().prepare(plant, options(), Findings.NONE);
    }

    private static void assertFollowable(Loss.Rule rule, Weather weather) {
        Effect effect = rule.in(weather, Findings.NONE);
        if (effect instanceof Effect.Orders orders) {
            for (Order order : orders.all()) {
                assertWithin(0, SampleFarm.TURBINES.size() - 1, order.turbine(), "An order's turbine");
                assertWithin(0, weather.weights().size(), order.cases().length(), "The end of an order's cases");
            }
        }
        // A drain may take more than a turbine makes, as a transformer does in a calm.
        double leastKw =
                effect instanceof Effect.Drain ? -Examples.TURBINE.curve().ratedKw() : 0;
        double mostKw = effect instanceof Effect.Drain ? -2 * leastKw : Double.POSITIVE_INFINITY;
        powersKw(effect, weather)
                .forEach(powersKw -> assertAllWithin(leastKw, mostKw, powersKw, "A power or a limit in kW"));
    }

    /** The limits of orders and caps, or the first turbine's power after a drain. */
    private static List<Column> powersKw(Effect effect, Weather weather) {
        if (effect instanceof Effect.Orders orders) {
            return orders.all().stream()
                    .map(order -> Column.of(
                            order.cases().stream().mapToDouble(order.limitKw()).toArray()))
                    .toList();
        }
        if (effect instanceof Effect.Cap cap) {
            return List.of(Column.generate(weather.weights().size(), cap.limitKw()));
        }
        PowerCurve curve = weather.curve(0);
        int[] cases = IntStream.range(0, weather.weights().size())
                .filter(i -> weather.weights().get(i) > 0)
                .toArray();
        double[] powersKw = IntStream.of(cases)
                .mapToDouble(i -> curve.powerKw(weather.speedMs(0, i)))
                .toArray();
        double[] loads = DoubleStream.of(powersKw)
                .map(powerKw -> powerKw / curve.ratedKw())
                .toArray();
        ((Effect.Drain) effect).take(0, cases, loads, powersKw, cases.length);
        return List.of(Column.of(powersKw));
    }
}
