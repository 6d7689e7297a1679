package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.windlass.api.Words;
import org.windlass.host.options.Spelling;

class BrowserIT extends TwoMasts {
    private static final String NAME = "<img src=x onerror=alert(1)>\"'=風";

    private static void choose(Browser browser, String id, String value) {
        browser.find("[id='" + id + "'] option[value='" + value + "']").click();
    }

    @Test
    void theReportOpensWithNoErrorAndNoRequest() {
        Product.Outcome run = run("maps=[{height_m: 80, cell_m: 200}]", "name=" + Spelling.yaml(NAME));
        String address = "file://" + folder.resolve("results/report.html");
        try (Browser browser = new Browser()) {
            browser.requests();
            browser.driver.get(address);

            assertThat(browser.find("h1").getText()).isEqualTo(NAME);
            assertThat(browser.find(".figures dd").getText()).startsWith(Words.fixed(run.number("/energy/p50_gwh"), 2));
            assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
            assertThat(
                            browser.driver.executeAsyncScript(
                                    "Promise.all([...document.querySelectorAll('image')].map(one => one.decode())).then(all => arguments[0](all.length), fault => arguments[0](fault.message))"))
                    .isEqualTo(4L);
            assertThat(browser.console()).isEmpty();
            assertThat(browser.requests()).containsExactly(address);
        }
    }

    @Test
    void whatIsDoneInTheWorkbenchIsWhatTheCommandLineCalculates() throws IOException, InterruptedException {
        write("layout.csv", LAYOUT + "A,0,0,80,T\n\"" + NAME.replace("\"", "\"\"") + "\",450,0,80,T\n");
        String before = "# Kept.\n" + Files.readString(folder.resolve("project.yaml"))
                + "constraints: {boundary: {polygon: [[-900, -200], [900, -200], [900, 900], [-900, 900]]}} # and this\n";
        write("project.yaml", before);
        double firstGwh = run().number("/energy/p50_gwh");
        Path plugins = Strangers.install("acme", Strangers.LOSS.formatted("toll", "options.shareLost()"), folder);
        String shownGwh;
        try (Served served = new Served(folder, "--plugins", plugins);
                Browser browser = new Browser()) {
            browser.requests();
            browser.driver.get(served.link.toString());
            browser.await("#legend", text -> text.contains("Elevation"));
            browser.await("#busy", String::isEmpty);
            String first = browser.await("#p50", Words.fixed(firstGwh, 3)::equals);

            new Actions(browser.driver)
                    .clickAndHold(browser.find(".turbine[title=A]"))
                    .moveByOffset(0, 20)
                    .moveByOffset(-10, 100)
                    .perform();
            browser.await("#breaches", "A stands outside the boundary."::equals);
            browser.await("#p50", text -> !text.equals(first));
            new Actions(browser.driver).release().perform();
            browser.await("#saved", "Unsaved changes"::equals);
            assertThat(browser.find("#map").getText()).contains(NAME);

            browser.find("[data-tab=masts]").click();
            new Actions(browser.driver)
                    .clickAndHold(browser.find(".u-over"))
                    .moveByOffset(20, 0)
                    .moveByOffset(20, 0)
                    .release()
                    .perform();
            browser.find("#exclude").click();
            browser.await("#exclude-error", text -> text.contains("no reason"));
            browser.find("#reason").sendKeys("Iced: \"badly\" # twice");
            browser.find("#exclude").click();
            browser.await("#exclusions", text -> text.contains("Iced: \"badly\" # twice"));

            browser.find("[data-tab=methods]").click();
            browser.find("#stage-losses summary").click();
            choose(browser, "add-losses", "toll");
            browser.find("[id='key-losses.1.share_lost']").sendKeys("10", Keys.TAB);
            browser.await(
                    "[id='key-losses.1.share_lost'] + .error", text -> text.contains("If you meant 10 %, write 0.1."));
            browser.find("#undo").click();
            browser.await("[id='key-losses.1.share_lost'] + .hint", text -> text.contains("How much it takes."));
            browser.find("#stage-wake summary").click();
            choose(browser, "key-wake.method", "bastankhah2014");
            browser.await("#stage-wake summary", text -> text.contains("bastankhah2014"));
            assertThat(Files.readString(folder.resolve("project.yaml"))).isEqualTo(before);

            browser.find("#save").click();
            browser.await("#saved", "Saved"::equals);
            browser.find("#run").click();
            browser.await("#progress", text -> text.contains("folder results"));
            browser.await("#busy", String::isEmpty);
            shownGwh = browser.find("#p50").getText();
            String comparison = browser.find("#links [href='diff.html']").getDomProperty("href");
            browser.driver.get(browser.find("#links [href='report.html']").getDomProperty("href"));
            assertThat(browser.find("body").getText()).contains("A stands outside the boundary", "toll");
            browser.driver.get(comparison);
            assertThat(browser.find("body").getText())
                    .contains("P50 before\n" + Words.fixed(firstGwh, 2), "bastankhah2014");
            assertThat(browser.console()).isEmpty();
            assertThat(browser.requests()).isNotEmpty().allMatch(url -> url.startsWith(served.link.toString()));
        }

        Product.Outcome command = Product.windlass(
                "run", folder, "--json", "--no-cache", "--plugins", plugins, "--out", folder.resolve("command"));
        assertThat(command.number("/energy/p50_gwh"))
                .isCloseTo(Double.parseDouble(shownGwh), within(0.00051))
                .isLessThan(0.8 * firstGwh);
        assertThat(Files.readString(folder.resolve("results/results.json"))).isEqualTo(command.out());
        assertThat(command.number("/turbines/0/y_m")).isLessThan(-200);
        assertThat(Files.readString(folder.resolve("results/flags/M1.csv"))).contains("excluded, Iced");
        assertThat(Files.readString(folder.resolve("project.yaml")))
                .startsWith("# Kept.\nformat: 1\n")
                .contains("# and this")
                .doesNotContain("decay");
    }
}
