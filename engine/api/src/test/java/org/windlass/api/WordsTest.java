package org.windlass.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.stage.LossCategory;

class WordsTest {
    @ParameterizedTest
    @CsvSource({
        "7.5, 2, 7.50",
        "2.675, 2, 2.68",
        "-0.004, 2, 0.00",
        "-2.5, 0, -3",
        "1e10, 0, 10000000000",
        "NaN, 1, NaN"
    })
    void fixedRoundsAsTheNumberIsWritten(double value, int decimals, String text) {
        assertThat(Words.fixed(value, decimals)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "80, 80",
        "7.5, 7.5",
        "0.0002, 0.0002",
        "0.30000000000000004, 0.3",
        "-0.0, 0",
        "6176345.328, 6176345.33",
        "Infinity, Infinity"
    })
    void plainHasNoExponentAndNoNeedlessDigits(double value, String text) {
        assertThat(Words.plain(value)).isEqualTo(text);
    }

    @Test
    void percentAndCountReadAsProse() {
        assertThat(Words.percent(0.075)).isEqualTo("7.5 %");
        assertThat(Words.count(0, "record")).isEqualTo("0 records");
        assertThat(Words.count(1, "record")).isEqualTo("1 record");
    }

    @Test
    void aLongQuoteIsCutBetweenCharacters() {
        String wind = Character.toString(0x1F32C);

        assertThat(Words.quote(wind.repeat(60))).isEqualTo('"' + wind.repeat(60) + '"');
        assertThat(Words.quote(wind.repeat(61))).isEqualTo('"' + wind.repeat(60) + "…\"");
    }

    @Test
    void aLongListSaysHowManyAreLeftOut() {
        assertThat(Words.list(List.of("a", "b"))).isEqualTo("a, b");
        assertThat(Words.list(Collections.nCopies(12, "a"))).isEqualTo("a, ".repeat(11) + "a");
        assertThat(Words.list(Collections.nCopies(15, "a"))).isEqualTo("a, ".repeat(11) + "a and 3 more");
    }

    @Test
    void theLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Words.keyword(LossCategory.TURBINE_INTERACTION)).isEqualTo("turbine-interaction");
            assertThat(Words.fixed(1234.5, 1)).isEqualTo("1234.5");
        } finally {
            Locale.setDefault(before);
        }
    }
}
