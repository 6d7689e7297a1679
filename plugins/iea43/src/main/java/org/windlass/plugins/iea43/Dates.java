package org.windlass.plugins.iea43;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.Node;

/** Reads the dates of one measurement location. */
final class Dates {
    private static final Pattern STAMP = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d)?)(?:\\.\\d{1,9})?)? ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?");

    /** The model's stand-in for an open end. */
    private static final int OPEN_YEAR = 2100;

    private static final int MOST_ENTRIES = 200;

    /** An entry of a list whose entries hold for a time. */
    record Dated(Span span, Node node) {}

    private final NavigableSet<LocalDateTime> starts = new TreeSet<>();
    private final @Nullable ZoneOffset zone;
    private final Remarks remarks;

    Dates(Node location, @Nullable ZoneOffset zone, Remarks remarks) {
        this.zone = zone;
        this.remarks = remarks;
        noteStarts(location);
    }

    private void noteStarts(Node node) {
        if (node instanceof Node.Sequence list) {
            list.items().forEach(this::noteStarts);
        } else if (node instanceof Node.Mapping block) {
            block.get("date_from").filter(Dates::isGiven).map(this::read).ifPresent(starts::add);
            block.entries().forEach(entry -> noteStarts(entry.value()));
        }
    }

    /** Those that last for no time are left out. */
    List<Dated> entries(Node parent, String key) {
        List<Node> nodes = Fields.list(parent, key);
        if (nodes.size() > MOST_ENTRIES) {
            throw new InputException(
                    parent.location(),
                    "The list " + key + " is past the limit of " + MOST_ENTRIES + " entries.",
                    "Join the entries between which nothing changed.");
        }
        return nodes.stream()
                .map(node -> new Dated(span(node), node))
                .filter(entry -> entry.span().from().isBefore(entry.span().until()))
                .toList();
    }

    private Span span(Node entry) {
        LocalDateTime from = date(entry, "date_from")
                .filter(date -> date.getYear() < OPEN_YEAR)
                .orElse(LocalDateTime.MIN);
        LocalDateTime until = date(entry, "date_to")
                .filter(date -> date.getYear() < OPEN_YEAR)
                .orElse(LocalDateTime.MAX);
        if (until.isBefore(from)) {
            throw new InputException(
                    entry.location(), "This entry's date_to is before its date_from.", "Correct one of the two.");
        }
        // An end at 17:59 with a start at 18:00 is one moment of change.
        LocalDateTime next = starts.ceiling(until);
        return new Span(from, next != null && !next.minusMinutes(1).isAfter(until) ? next : until);
    }

    Optional<LocalDateTime> date(Node entry, String key) {
        return entry.get(key).filter(Dates::isGiven).map(this::read);
    }

    private static boolean isGiven(Node date) {
        return !date.text().isBlank();
    }

    /** The model demands that an offset be the logger's own, so the time stands as it is written. */
    private LocalDateTime read(Node date) {
        Matcher stamp = STAMP.matcher(date.text().strip());
        try {
            if (stamp.matches()) {
                if (zone != null
                        && stamp.group(3) != null
                        && !ZoneOffset.of(stamp.group(3)).equals(zone)) {
                    remarks.add(Remarks.Kind.OTHER_ZONE, stamp.group(3));
                }
                LocalDate day = LocalDate.parse(stamp.group(1));
                String time = requireNonNullElse(stamp.group(2), "00:00");
                return time.matches("24:00(:00)?") ? day.plusDays(1).atStartOfDay() : day.atTime(LocalTime.parse(time));
            }
        } catch (DateTimeException e) {
            throw notADate(date);
        }
        throw notADate(date);
    }

    private static InputException notADate(Node date) {
        return new InputException(
                date.location(),
                Words.quote(date.text()) + " is not a date and time.",
                "Write it as 2024-03-01T12:00:00.");
    }
}
