package org.windlass.core.farm;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.windlass.api.stage.WakeModel;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.Resource;

/** Rotors, each with its free wind, and the wakes between them. */
public record Farm(List<Rotor> rotors, List<FreeWind> winds, WakeModel.Wake wake) {
    int size() {
        return rotors.size();
    }

    /** The resource that most rotors use; the windiest of those that tie, so that their order is of no account. */
    Resource mainResource() {
        Map<Resource, Long> counts = winds.stream()
                .collect(Collectors.groupingBy(FreeWind::resource, LinkedHashMap::new, Collectors.counting()));
        return Collections.max(
                        counts.entrySet(),
                        Map.Entry.<Resource, Long>comparingByValue()
                                .thenComparing(entry -> entry.getKey().meanSpeedMs()))
                .getKey();
    }

    /** All wakes run one way: the direction at the mast, turned by the mean turning at the rotors. */
    double wakeDirectionDeg(double atMastDeg) {
        double turningDeg = 0;
        for (FreeWind wind : winds) {
            turningDeg += wind.transfer().turningDegAt(atMastDeg);
        }
        return atMastDeg + turningDeg / size();
    }
}
