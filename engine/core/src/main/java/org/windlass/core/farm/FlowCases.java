package org.windlass.core.farm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.results.Results;
import org.windlass.core.resource.Resource;

/** The farm in a steady wind of one speed and direction, as measurements of wakes are sorted. */
public final class FlowCases {
    private FlowCases() {}

    /** Every speed in the first direction, then in the second, and so on. Each is a mean over a width of directions, and over the wakes' own spread. */
    public static List<Results.FlowCase> solve(
            Farm farm, List<Double> directionsDeg, List<Double> speedsMs, double widthDeg) {
        Duties duties = new Duties(farm);
        Map<Resource, Column> strengths = farm.strengths();
        DirectionSpread spread = DirectionSpread.of(widthDeg, farm.wakes().directionSigmaDeg());
        double[] speeds = speedsMs.stream().mapToDouble(speed -> speed).toArray();
        return Tasks.inOrder(directionsDeg.size(), () -> new CaseBlock(farm, duties, speeds.length), (block, task) -> {
                    double directionDeg = directionsDeg.get(task);
                    block.fill(speeds, directionDeg, strengths);
                    double[][] meansMs = new double[speeds.length][farm.own()];
                    double[][] meansKw = new double[speeds.length][farm.own()];
                    for (int offset = 0; offset < spread.size(); offset++) {
                        block.solve(duties.wakeDirectionDeg(directionDeg)
                                + spread.offsetsDeg().get(offset));
                        for (int c = 0; c < speeds.length; c++) {
                            for (int rotor = 0; rotor < farm.own(); rotor++) {
                                meansMs[c][rotor] += spread.weights().get(offset) * block.wakedMs(rotor)[c];
                                meansKw[c][rotor] += spread.weights().get(offset) * block.wakedKw(rotor)[c];
                            }
                        }
                    }
                    return IntStream.range(0, speeds.length)
                            .mapToObj(c -> new Results.FlowCase(
                                    directionDeg,
                                    speeds[c],
                                    widthDeg,
                                    IntStream.range(0, farm.own())
                                            .mapToDouble(rotor -> block.freeKw(duties.of(rotor))[c])
                                            .sum(),
                                    Arrays.stream(meansKw[c]).sum(),
                                    Arrays.stream(meansMs[c]).boxed().toList(),
                                    Arrays.stream(meansKw[c]).boxed().toList()))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
