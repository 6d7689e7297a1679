package org.windlass.demo;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Four staggered rows of five turbines across the prevailing wind. The eastern eight are of the smaller type. */
final class Layout {
    private static final TurbineType HERON = TurbineType.invent("Heron-132", 132, 110, 4000);
    private static final TurbineType PLOVER = TurbineType.invent("Plover-110", 110, 95, 2900);
    static final List<TurbineType> TYPES = List.of(HERON, PLOVER);

    private static final double DOWNWIND_RAD = StrictMath.toRadians(67);

    private Layout() {}

    static List<Turbine> turbines() {
        // Field boundaries push each turbine off the grid, and in the same way whatever the weather's seed.
        Random fields = new Seed(0).random("layout");
        double sin = StrictMath.sin(DOWNWIND_RAD);
        double cos = StrictMath.cos(DOWNWIND_RAD);
        List<Turbine> turbines = new ArrayList<>();
        for (int row = 0; row < 4; row++) {
            for (int place = 0; place < 5; place++) {
                double alongM = 760 * (row - 1.5) + 140 * (fields.nextDouble() - 0.5);
                double acrossM = 520 * (place - 2.25 + 0.5 * (row % 2)) + 100 * (fields.nextDouble() - 0.5);
                int number = turbines.size() + 1;
                turbines.add(new Turbine(
                        (number < 10 ? "T0" : "T") + number,
                        StrictMath.rint(Site.CENTRE_X_M + alongM * sin + acrossM * cos),
                        StrictMath.rint(Site.CENTRE_Y_M + alongM * cos - acrossM * sin),
                        number <= 12 ? HERON : PLOVER));
            }
        }
        return turbines;
    }

    static String csv(List<Turbine> turbines) {
        return turbines.stream()
                .map(turbine -> String.join(
                        ",",
                        turbine.id(),
                        Text.fixed(turbine.xM(), 0),
                        Text.fixed(turbine.yM(), 0),
                        Text.fixed(turbine.type().hubHeightM(), 0),
                        turbine.type().name()))
                .collect(joining("\n", "id,x_m,y_m,hub_height_m,turbine_type\n", "\n"));
    }
}
