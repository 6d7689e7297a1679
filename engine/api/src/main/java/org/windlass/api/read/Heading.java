package org.windlass.api.read;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The head of a column.
 *
 * @param index counted from 0
 * @param text as written, without spaces around it
 * @param unitBelow the cell of a row of units under the header, or empty
 * @param statisticBelow the cell of a row of statistics under the header, such as Avg or Std, or empty
 */
public record Heading(int index, String text, String unitBelow, String statisticBelow) {
    private static final Pattern BRACKETS = Pattern.compile("\\s*[\\[(]([^\\[\\]()]*)[\\])]$");
    private static final Pattern LAST_WORD = Pattern.compile("[\\s_]([^\\s_]+)$");
    private static final Pattern ANY_BRACKETS = Pattern.compile("[\\[(]([^\\[\\]()]*)[\\])]");
    private static final Pattern WORD = Pattern.compile("\\d+|\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})");
    private static final Pattern GLUED = Pattern.compile("(?i)knots|mph|kmh");
    private static final Pattern FEET_SOUTH = Pattern.compile("\\d(?i:ft)|\\d\\P{Alnum}ft\\P{Alnum}?S");
    private static final int MOST_WORDS = 30;
    private static final Pattern LATER_WORD = Pattern.compile("[\\s_.-]([^\\s_.-]{2,})");

    public Heading(int index, String text, String unitBelow) {
        this(index, text, unitBelow, "");
    }

    /** A name without regard to letter case, spaces and punctuation: "Hub Height" and "hub_height" are equal. */
    public static String keyOf(String name) {
        String plain =
                (isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (Character.isLetterOrDigit(c) || Character.isSurrogate(c) || c == '%') {
                key.append(c);
            }
        }
        return key.toString();
    }

    /** Whether this is the named column, with or without the brackets that may follow the name. */
    public boolean isNamed(String name) {
        String key = keyOf(name);
        return !key.isEmpty()
                && (key.equals(keyOf(text))
                        || ((text.contains(")") || text.contains("]"))
                                && key.equals(keyOf(BRACKETS.matcher(text).replaceFirst("")))));
    }

    /** Whether this is the named column, perhaps followed by one of the units, as in power_kw. */
    public boolean isNamed(String name, List<Unit> units) {
        Matcher last = LAST_WORD.matcher(text);
        return isNamed(name)
                || (!units.isEmpty()
                        && last.find()
                        && Unit.parse(last.group(1), units).isPresent()
                        && keyOf(name).equals(keyOf(text.substring(0, last.start()))));
    }

    /** The one of these units that the file states: in a row of units, in brackets, or as a word of the name.  */
    public Optional<Unit> unit(List<Unit> units) {
        Stream<String> within = Stream.of(ANY_BRACKETS, LATER_WORD)
                .flatMap(pattern -> pattern.matcher(text).results())
                .map(found -> found.group(1));
        return Stream.concat(Stream.of(unitBelow, group(BRACKETS), group(LAST_WORD)), within)
                .flatMap(spelling -> Unit.parse(spelling, units).stream())
                .findFirst()
                .or(() -> unitInWords(units.subList(Math.min(1, units.size()), units.size())));
    }

    /** As in Speed80mKnots or ws_km_h. The usual unit is not looked for, since the mS of Spd80mS is a boom. So is the S of Spd197ftS. */
    private Optional<Unit> unitInWords(List<Unit> unusual) {
        List<String> words = WORD.matcher(text)
                .results()
                .limit(MOST_WORDS)
                .map(MatchResult::group)
                .toList();
        boolean isHeightAndBoom = FEET_SOUTH.matcher(text).find();
        return Stream.concat(
                        IntStream.range(1, words.size())
                                .filter(from -> !(isHeightAndBoom
                                        && unusual.contains(Unit.FEET_PER_SECOND)
                                        && (words.get(from - 1) + words.get(from)).matches("(?i)\\d+fts?")))
                                .boxed()
                                .flatMap(from -> IntStream.rangeClosed(from + 1, Math.min(words.size(), from + 3))
                                        .mapToObj(until -> String.join("", words.subList(from, until)))),
                        GLUED.matcher(text).results().map(MatchResult::group))
                .filter(spelling -> !spelling.equalsIgnoreCase("w") && !Character.isDigit(spelling.charAt(0)))
                .flatMap(spelling -> Unit.parse(spelling, unusual).stream())
                .findFirst();
    }

    /** What the file puts where a unit would stand, in a row of units or in brackets; empty if there is nothing. */
    public String statedUnit() {
        String stated = saysNothing(unitBelow) ? group(BRACKETS) : unitBelow;
        return saysNothing(stated) ? "" : stated;
    }

    /** Blank, or a mere dash. The degree sign is no letter, yet it is a unit. */
    private static boolean saysNothing(String cell) {
        return keyOf(cell).isEmpty() && !cell.contains("°");
    }

    private String group(Pattern pattern) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? matcher.group(1) : "";
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
