package org.windlass.headless.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.core.project.StudyOptions;
import org.windlass.headless.Product;
import org.windlass.headless.work.Failure;
import org.windlass.headless.work.Headline;

class StudyPageTest {
    private static final String BAD_WAKE = "wake={method: turbopark, follows_ground: true, decay: 7}";

    private final Product product = new StudyPage(new StudyResults(
                    1,
                    "1.0",
                    StudyOptions.Design.GRID,
                    List.of(),
                    "GWh/year",
                    new Headline("Ridge", 10.0, 3, 7, List.of(), List.of(), null, null, List.of("The mast is short.")),
                    0,
                    null,
                    0.0,
                    List.of(),
                    List.of(
                            failed("1", "--set " + BAD_WAKE, "No decay."),
                            failed("2", "--set " + BAD_WAKE, "No decay."),
                            failed("3", "mast.csv", "No year."))))
            .product();

    @Test
    void aFaultThatScenariosShareIsToldOnce() {
        assertThat(product.page().warnings())
                .containsExactly(
                        "The scenarios Wake: bad; Year: 1, Wake: bad; Year: 2 failed. --set " + BAD_WAKE
                                + ": No decay. Mend it.",
                        "The scenario Wake: bad; Year: 3 failed. mast.csv: No year. Mend it.",
                        "The mast is short.");
    }

    @Test
    void thePrintedTableShowsWhyAScenarioFailed() {
        assertThat(product.lines())
                .filteredOn(line -> line.startsWith("bad"))
                .map(line -> line.replaceAll(" +", " "))
                .containsExactly(
                        "bad 1 No decay. Mend it.", "bad 2 No decay. Mend it.", "bad 3 mast.csv: No year. Mend it.");
    }

    private static StudyResults.ScenarioResult failed(String year, String place, String cause) {
        return new StudyResults.ScenarioResult(
                List.of(new StudyResults.Pick("Wake", "bad"), new StudyResults.Pick("Year", year)),
                List.of(BAD_WAKE, "use.year=" + year),
                null,
                null,
                Failure.of(
                        new InputException(new Location(place, 0), cause, "Mend it."),
                        Path.of("ridge", "project.yaml")));
    }
}
