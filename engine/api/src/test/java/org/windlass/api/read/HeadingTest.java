package org.windlass.api.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.wind.Quantity;

class HeadingTest {
    private static final List<Unit> SPEED = Unit.of(Quantity.SPEED);

    private static Heading heading(String text) {
        return new Heading(0, text, "");
    }

    @ParameterizedTest
    @CsvSource({
        "Hub Height, hub_height, true",
        "Speed [m/s], speed, true",
        "Speed (m/s), speed m/s, true",
        "HØJDE, højde, true",
        "WS80, WS8, false",
        "Speed max, speed, false",
        "-, '', false"
    })
    void namesIgnoreCasePunctuationAndBrackets(String text, String name, boolean named) {
        assertThat(heading(text).isNamed(name)).isEqualTo(named);
    }

    @Test
    void composedAndDecomposedLettersAreOne() {
        assertThat(heading("Ho" + Character.toString(0x308) + "he").isNamed("Höhe"))
                .isTrue();
    }

    @Test
    void aNameMayEndInAUnitOfItsOwnKind() {
        assertThat(heading("power_kw").isNamed("power", Unit.POWER)).isTrue();
        assertThat(heading("power_kw").isNamed("power")).isFalse();
        assertThat(heading("power_max").isNamed("power", Unit.POWER)).isFalse();
        assertThat(heading("power_ft").isNamed("power", Unit.POWER)).isFalse();
    }

    @Test
    void theRowOfUnitsComesBeforeBracketsAndThoseBeforeTheLastWord() {
        assertThat(new Heading(0, "speed_kn [mph]", "km/h").unit(SPEED)).contains(Unit.KILOMETRES_PER_HOUR);
        assertThat(heading("speed_kn [mph]").unit(SPEED)).contains(Unit.MILES_PER_HOUR);
        assertThat(heading("speed_kn").unit(SPEED)).contains(Unit.KNOTS);
        assertThat(heading("speed_80_ft_s").unit(SPEED)).contains(Unit.FEET_PER_SECOND);
        assertThat(heading("speed").unit(SPEED)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Speed [ft/s], '', ft/s",
        "Speed [m/s], Bft, Bft",
        "Speed [m/s], -, m/s",
        "Ct [-], '', ''",
        "Speed, '', ''"
    })
    void tellsWhatStandsInTheUnitsPlace(String text, String unitBelow, String stated) {
        assertThat(new Heading(0, text, unitBelow).statedUnit()).isEqualTo(stated);
    }

    @ParameterizedTest
    @CsvSource({"Direction [°], ''", "Direction, °", "Direction [rad], °"})
    void aDegreeSignIsAStatedUnit(String text, String unitBelow) {
        Heading heading = new Heading(0, text, unitBelow);

        assertThat(heading.unit(Unit.of(Quantity.DIRECTION))).contains(Unit.DEGREES);
        assertThat(heading.statedUnit()).isEqualTo("°");
    }

    @ParameterizedTest
    @CsvSource({"WS_197ft_S", "Spd197ftS", "SPD197FTS", "Speed 197 ft S"})
    void aHeightInFeetAndABoomToTheSouthAreNoUnit(String text) {
        assertThat(heading(text).unit(SPEED)).isEmpty();
        assertThat(heading(text + "_ft_s").unit(SPEED)).contains(Unit.FEET_PER_SECOND);
    }
}
