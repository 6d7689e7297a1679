package org.windlass.core.pipeline;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.site.Position;
import org.windlass.core.clean.Excerpt;
import org.windlass.core.project.Mast;
import org.windlass.core.project.Named;
import org.windlass.core.project.Reference;
import org.windlass.core.project.Use;
import org.windlass.core.read.Station;
import org.windlass.io.text.Suggestions;

/** The masts and references that the block {@code use} picks. A name goes before a word such as first. */
final class Picks {
    private Picks() {}

    /** {@code targets} gives the positions of the turbines, or else of the probes. */
    static List<Mast> masts(Use use, List<Mast> all, Supplier<List<Position>> targets, Findings findings) {
        String wanted = use.mast();
        if (wanted == null) {
            return all;
        }
        Mast mast = named(wanted, all).orElseGet(() -> switch (wanted.toLowerCase(Locale.ROOT)) {
            case "first" -> all.get(0);
            case "nearest" -> {
                List<Position> places = targets.get();
                yield Collections.min(
                        all,
                        Comparator.comparingDouble(one -> places.stream()
                                .mapToDouble(one.position()::distanceM)
                                .sum()));
            }
            default -> throw unknown(use, "mast", wanted, all, "first or nearest");
        });
        findings.info("As use.mast asks, " + mast.name() + " is the only mast.");
        return List.of(mast);
    }

    /** The names of those that may correct the masts. */
    static List<String> references(Use use, List<Reference> all, Findings findings) {
        String wanted = use.reference();
        if (wanted == null) {
            return all.stream().map(Reference::name).toList();
        }
        List<String> names = named(wanted, all)
                .or(() -> switch (wanted.toLowerCase(Locale.ROOT)) {
                    case "first" -> all.stream().findFirst();
                    case "none" -> Optional.empty();
                    default -> throw unknown(use, "reference", wanted, all, "first or none");
                })
                .stream()
                .map(Reference::name)
                .toList();
        findings.info("As use.reference asks, " + (names.isEmpty() ? "no reference" : names.get(0) + " alone")
                + " corrects the masts.");
        return names;
    }

    /** A mast with fewer years gives its last, as long as another has the one that is asked for. */
    static void checkYear(Use use, List<Station.Measured> masts) {
        String year = use.year();
        if (year != null && !year.equalsIgnoreCase("last")) {
            int most = Math.max(
                    1,
                    masts.stream()
                            .mapToInt(mast -> Excerpt.wholeYears(mast.series()))
                            .max()
                            .orElse(0));
            if (Integer.parseInt(year) > most) {
                throw new InputException(
                        use.location(),
                        "use.year is " + year + ", but no mast that is used has more than " + Words.count(most, "year")
                                + " of records.",
                        "Choose an earlier year, or last.");
            }
        }
    }

    private static <N extends Named> Optional<N> named(String wanted, List<N> all) {
        return all.stream().filter(one -> one.name().equalsIgnoreCase(wanted)).findFirst();
    }

    private static InputException unknown(
            Use use, String kind, String wanted, List<? extends Named> all, String words) {
        List<String> names = all.stream().map(Named::name).toList();
        return new InputException(
                use.location(),
                "There is no " + kind + " " + Words.quote(wanted) + ".",
                Suggestions.didYouMean(wanted, names) + "Write " + words
                        + (names.isEmpty() ? "." : ", or one of " + Words.list(names) + "."));
    }
}
