package org.windlass.host.options;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.read.FileName;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Node;
import org.windlass.io.text.Suggestions;

/** The types that a single YAML value can be bound to. */
public final class Scalars {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern OFFSET =
            Pattern.compile("(?:UTC|GMT)?\\s*([+-])(\\d{1,2})(?::?(\\d\\d))?", Pattern.CASE_INSENSITIVE);

    private Scalars() {}

    /** What a type takes; empty if it is no scalar. */
    public static Optional<String> describe(Class<?> type, Option option) {
        String description = null;
        if (isNumber(type)) {
            description = (isWhole(type) ? "a whole number" : "a number") + range(option);
        } else if (type == boolean.class || type == Boolean.class) {
            description = "true or false";
        } else if (type == String.class || type == CrsName.class) {
            description = "text";
        } else if (type == FileName.class) {
            description = "the path of a file";
        } else if (type == LocalDateTime.class) {
            description = "a date such as 2024-01-31, or 2024-01-31 12:00";
        } else if (type == MonthDay.class) {
            description = "a month and a day such as 04-30";
        } else if (type == LocalTime.class) {
            description = "a time of day such as 22:00";
        } else if (type == ZoneId.class) {
            description = "UTC, an offset such as +01:00, or a zone such as Europe/Berlin";
        } else if (type.isEnum()) {
            description = "one of " + String.join(", ", keywords(type));
        }
        return Optional.ofNullable(description);
    }

    /** The value; empty if the text does not fit the type or its bounds. */
    static Optional<?> parse(Node.Scalar scalar, Class<?> type, Option option) {
        if (type == String.class || type == FileName.class || type == CrsName.class) {
            return Optional.of(scalar.text().strip())
                    .filter(text -> !text.isEmpty())
                    .map(text -> type == FileName.class
                            ? new FileName(text, scalar.location())
                            : type == CrsName.class ? new CrsName(text, scalar.location()) : text);
        }
        String text = Normalizer.normalize(scalar.text(), Normalizer.Form.NFKC).strip();
        if (isNumber(type)) {
            Optional<Double> number = number(text).filter(value -> value >= option.min() && value <= option.max());
            return isWhole(type)
                    ? number.filter(value -> value == value.intValue()).map(Double::intValue)
                    : number;
        }
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant ->
                            Heading.keyOf(((Enum<?>) constant).name()).equals(Heading.keyOf(text)))
                    .findFirst();
        }
        try {
            if (type == LocalDateTime.class) {
                return Optional.of(
                        text.length() == 10
                                ? LocalDate.parse(text).atStartOfDay()
                                : LocalDateTime.parse(text.replace(' ', 'T')));
            }
            if (type == MonthDay.class) {
                return Optional.of(MonthDay.parse("--" + text));
            }
            if (type == LocalTime.class) {
                return Optional.of(
                        text.equals("24:00")
                                ? LocalTime.MIDNIGHT
                                : LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text));
            }
            if (type == ZoneId.class) {
                return zone(text);
            }
        } catch (DateTimeException e) {
            return Optional.empty();
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> Optional.of(true);
            case "false", "no" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    public static Optional<Double> number(String text) {
        return Optional.of(text)
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf)
                .filter(Double::isFinite);
    }

    /** A bound value as the project file would spell it. */
    static String spell(Object value) {
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof MonthDay day) {
            return day.toString().substring(2);
        }
        if (value instanceof CrsName crs) {
            return crs.definition();
        }
        if (value instanceof FileName file) {
            return FileNames.withoutRoot(file.pattern());
        }
        return value instanceof Enum<?> constant ? Words.keyword(constant) : value.toString();
    }

    /** A guess at what was meant, as a sentence that ends in a space; or nothing. */
    static String hint(String text, Class<?> type, Option option) {
        if (type.isEnum()) {
            return Suggestions.didYouMean(text, keywords(type));
        }
        if (isNumber(type) && number(text.replace(',', '.')).isPresent() && text.contains(",")) {
            return "Use a decimal point. ";
        }
        return number(text)
                .filter(value ->
                        isNumber(type) && value > option.max() && option.max() <= 1 && value / 100 <= option.max())
                .map(value -> "If you meant " + text + " %, write " + Words.plain(value / 100) + ". ")
                .orElse("");
    }

    /** Abbreviations such as CET and EST are refused: people use them both with and without summer time. So is Etc/GMT+1, which means UTC−1. */
    private static Optional<ZoneId> zone(String text) {
        Matcher offset = OFFSET.matcher(text);
        if (offset.matches()) {
            int seconds = 3600 * Integer.parseInt(offset.group(2))
                    + (offset.group(3) == null ? 0 : 60 * Integer.parseInt(offset.group(3)));
            return Optional.of(ZoneOffset.ofTotalSeconds(offset.group(1).equals("-") ? -seconds : seconds));
        }
        if (Stream.of("UTC", "GMT", "Z").anyMatch(text::equalsIgnoreCase)) {
            return Optional.of(ZoneId.of("UTC"));
        }
        return ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.contains("/") && !id.matches("Etc/GMT[+-].*") && id.equalsIgnoreCase(text))
                .findFirst()
                .map(ZoneId::of);
    }

    public static List<String> keywords(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> Words.keyword((Enum<?>) constant))
                .toList();
    }

    private static String range(Option option) {
        if (option.min() == option.max()) {
            return " that is " + Words.plain(option.min());
        }
        if (Double.isFinite(option.min())) {
            return " from " + Words.plain(option.min())
                    + (Double.isFinite(option.max()) ? " to " + Words.plain(option.max()) : "");
        }
        return Double.isFinite(option.max()) ? " up to " + Words.plain(option.max()) : "";
    }

    public static boolean isNumber(Class<?> type) {
        return type == double.class || type == Double.class || isWhole(type);
    }

    public static boolean isWhole(Class<?> type) {
        return type == int.class || type == Integer.class;
    }
}
