package org.windlass.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windlass.api.InputException;

/** Damages a sound file in many seeded ways, to show that a reader gives a result or a clear error, and nothing else. */
public final class Mutations {
    private static final List<String> INSERTS = List.of(
            "-",
            "0",
            "-1",
            "1e308",
            "99999999999",
            "NaN",
            "\"",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "<",
            "[",
            "{",
            "#",
            "é",
            "null");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    private Mutations() {}

    /**
     * Hands damaged copies to a reader.
     *
     * @param read should use all that the reader gives, since some of it is read only then
     * @throws AssertionError if it throws anything but {@link InputException}, or if it refuses the sound file
     */
    public static void survive(byte[] sound, int copies, Consumer<byte[]> read) {
        read.accept(sound);
        for (int seed = 0; seed < copies; seed++) {
            try {
                read.accept(damaged(sound, seed));
            } catch (InputException refused) {
                requireClear(refused, "Seed " + seed);
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                throw new AssertionError("Seed " + seed + " gave " + e, e);
            }
        }
    }

    /** One to three faults: bytes changed, cut, repeated or inserted, or a number replaced. Half lie in the first 2 kB. */
    public static byte[] damaged(byte[] sound, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder bytes = new StringBuilder(new String(sound, ISO_8859_1));
        for (int faults = 1 + random.nextInt(3); faults > 0 && !bytes.isEmpty(); faults--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length() : Math.min(bytes.length(), 2048));
            int until = Math.min(bytes.length(), at + 1 + random.nextInt(random.nextBoolean() ? 8 : 200));
            String insert = INSERTS.get(random.nextInt(INSERTS.size()));
            Matcher number = NUMBER.matcher(bytes);
            switch (random.nextInt(8)) {
                case 0 -> bytes.setCharAt(at, (char) random.nextInt(256));
                case 1 -> bytes.setCharAt(at, random.nextBoolean() ? (char) 0x7f : (char) 0xff);
                case 2 -> bytes.setLength(at);
                case 3 -> bytes.delete(at, until);
                case 4 -> bytes.insert(at, bytes.substring(at, until));
                case 5 -> bytes.insert(at, insert);
                default -> {
                    if (number.find(at)) {
                        bytes.replace(number.start(), number.end(), insert);
                    }
                }
            }
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }

    static void requireClear(InputException refusal, String input) {
        if (refusal.problems().stream()
                .anyMatch(
                        problem -> problem.cause().isBlank() || problem.remedy().isBlank())) {
            throw new AssertionError(input + " gave an error without cause or remedy", refusal);
        }
    }
}
