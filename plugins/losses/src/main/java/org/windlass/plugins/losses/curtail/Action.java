package org.windlass.plugins.losses.curtail;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.loss.Plant;
import org.windlass.api.site.TurbineType;

/** The keys that say what a turbine does while a rule holds. With neither, it stops. */
public record Action(
        @Option(
                doc =
                        "The entry of turbine_types, such as a noise mode, whose power and thrust a turbine has while the rule holds.")
        @Nullable
        String turbineType,

        @Option(
                doc = "The most power that each turbine gives while the rule holds; 0 stops it.",
                min = 0,
                max = 100_000)
        @Nullable
        Double limitKw) {
    private static final double SAME_DIAMETER_M = 1;
    private static final double LEAST_USUAL_SHARE = 0.01;

    record Ready(@Nullable TurbineType mode, double limitKw) {}

    Ready on(Plant plant, BitSet turbines, Findings findings) {
        if (limitKw != null
                && limitKw > 0
                && turbines.stream()
                        .anyMatch(turbine -> requireNonNull(limitKw)
                                < LEAST_USUAL_SHARE
                                        * plant.turbines()
                                                .get(turbine)
                                                .type()
                                                .curve()
                                                .ratedKw())) {
            findings.warning("A limit of " + Words.plain(limitKw)
                    + " kW all but stops a turbine. Check that limit_kw is not in MW.");
        }
        if (turbineType == null) {
            return new Ready(null, requireNonNullElse(limitKw, 0.0));
        }
        TurbineType mode = plant.types().stream()
                .filter(type -> type.name().equalsIgnoreCase(turbineType))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Words.quote(requireNonNull(turbineType)) + " is not among the project's turbine_types.",
                        "Declare it there, with its file and its mode, or name one of "
                                + Words.list(plant.types().stream()
                                        .map(TurbineType::name)
                                        .toList()) + "."));
        turbines.stream().mapToObj(plant.turbines()::get).forEach(turbine -> {
            if (Math.abs(turbine.type().rotorDiameterM() - mode.rotorDiameterM()) > SAME_DIAMETER_M) {
                throw new InputException(
                        turbine.name() + " has a rotor of "
                                + Words.plain(turbine.type().rotorDiameterM()) + " m, so " + mode.name() + " with "
                                + Words.plain(mode.rotorDiameterM()) + " m is no mode of it.",
                        "Narrow the rule with turbines, and give each make its own.");
            }
            if (mode.curve().ratedKw() > turbine.type().curve().ratedKw()) {
                findings.warning("The mode " + mode.name() + " has more power than "
                        + turbine.type().name() + ", so its rule is a gain. Check that the two are not swapped.");
            }
        });
        return new Ready(mode, requireNonNullElse(limitKw, Double.POSITIVE_INFINITY));
    }
}
