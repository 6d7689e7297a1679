package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.windlass.api.Configurable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.host.options.Binder;
import org.windlass.host.options.Key;
import org.windlass.io.tree.Yaml;

/**
 * What holds for every method that has options.
 *
 * @param <O> the record of its options
 * @param <M> the extension point
 */
public abstract class ConfigurableConformance<O extends Record, M extends Configurable<O>>
        extends MethodConformance<M> {
    private final String yaml;

    ConfigurableConformance(M method, String yaml) {
        super(method);
        this.yaml = yaml;
    }

    /** The options that the inherited checks use. */
    protected final O options() {
        return options(yaml);
    }

    /**
     * Binds options as the host does, with their defaults. An option that selects other methods finds those on the class path.
     *
     * @param keys YAML, such as <code>{sectors: 8}</code>
     * @throws InputException if a project file with these keys would be refused
     */
    protected final O options(String keys) {
        Problems problems = new Problems();
        Optional<O> bound = new Binder(ClassPath.catalog(), problems)
                .bind(Yaml.parse(keys, line -> new Location("options", line)), method().optionsType());
        problems.throwIfAny();
        return bound.orElseThrow();
    }

    @Test
    void declaresOptionsThatAProjectCanGive() {
        assertDoesNotThrow(() -> Binder.checkDeclaration(method().optionsType()));
    }

    @Test
    void explainsEveryOption() {
        for (Key key : Key.of(method().optionsType())) {
            assertTrue(
                    key.option().doc().endsWith("."),
                    "The doc of " + key.name() + " must be a sentence with a full stop");
        }
    }
}
