package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.windlass.api.results.Stage;
import org.windlass.core.Engine;
import org.windlass.core.Progress;
import org.windlass.core.Scenario;

class EmbeddingIT extends SmallSite {
    @Test
    void theExampleOfTheDocsCompilesAndGivesWhatTheCommandGives() throws IOException, InterruptedException {
        write(
                "Example.java",
                Files.readString(Product.ROOT.resolve("docs/embedding.md")).split("```(java)?", -1)[1]);

        Product.Outcome example = Product.outcomeOf(
                new ProcessBuilder(Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-cp",
                                Product.DIST.resolve("lib") + File.separator + "*",
                                folder.resolve("Example.java"),
                                Product.DIST.resolve("plugins"),
                                folder,
                                folder.resolve("cache"))
                        .map(String::valueOf)
                        .toList()),
                folder);

        assertThat(example.out().lines().map(Double::valueOf))
                .as(example.err())
                .containsExactly(run("wake.decay=0.06").number("/energy/p50_gwh"), run().number("/energy/p50_gwh"));
        assertThat(example.err()).contains("READ", "ENERGY");
    }

    @Test
    void aRunIsCancelledByItsProgressOrAnInterruptAndTheEngineGoesOn() {
        List<Stage> begun = new ArrayList<>();
        Scenario project = Scenario.load(folder);
        write("project.yaml", "What was loaded stays as it was.");
        try (Engine engine = new Engine(List.of(Product.DIST.resolve("plugins")))) {
            assertThatThrownBy(() -> engine.run(project, new Progress() {
                        @Override
                        public void begin(Stage stage) {
                            begun.add(stage);
                        }

                        @Override
                        public boolean isCancelled() {
                            return begun.contains(Stage.FLOW);
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThatThrownBy(() ->
                            engine.run(project, stage -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);

            assertThat(Thread.interrupted()).isTrue();
            assertThat(begun).containsExactly(Stage.READ, Stage.PROFILE, Stage.FLOW);
            assertThat(engine.run(project, stage -> {}).results().turbines()).hasSize(2);
        }
    }
}
