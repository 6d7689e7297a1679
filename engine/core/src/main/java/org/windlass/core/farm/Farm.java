package org.windlass.core.farm;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.Resource;

/**
 * Rotors, each with its free wind, and the wakes between them.
 *
 * @param own the number of rotors, from the first, whose energy is wanted. The rest are neighbours.
 */
public record Farm(List<Rotor> rotors, List<FreeWind> winds, int own, Wakes wakes) {
    /** For each rotor, the number of its group of those that share a wind and a curve. */
    public List<Integer> grouping() {
        Duties duties = new Duties(this);
        return IntStream.range(0, size()).mapToObj(duties::of).toList();
    }

    int size() {
        return rotors.size();
    }

    /** The resource that most of its own rotors use; the windiest of those that tie, so that their order is of no account. */
    Resource mainResource() {
        Map<Resource, Long> counts = winds.stream()
                .limit(own)
                .collect(Collectors.groupingBy(FreeWind::resource, LinkedHashMap::new, Collectors.counting()));
        return Collections.max(
                        counts.entrySet(),
                        Map.Entry.<Resource, Long>comparingByValue()
                                .thenComparing(entry -> entry.getKey().meanSpeedMs()))
                .getKey();
    }

    /** In a steady flow case, every resource blows in proportion to its mean speed. This is that over the main resource's, in twelve sectors. */
    Map<Resource, Column> strengths() {
        Resource main = mainResource();
        Map<Resource, Column> strengths = new LinkedHashMap<>();
        strengths.put(main, Column.of(1));
        List<Resource> others = winds.stream()
                .map(FreeWind::resource)
                .filter(resource -> !resource.equals(main))
                .distinct()
                .toList();
        Column mainMs = others.isEmpty() ? Column.of() : main.sectorMeansMs();
        for (Resource other : others) {
            Column otherMs = other.sectorMeansMs();
            strengths.put(other, Column.generate(mainMs.size(), sector -> otherMs.get(sector) / mainMs.get(sector)));
        }
        return strengths;
    }
}
