package org.windlass.testkit;

import org.windlass.api.Configurable;
import org.windlass.api.NoOptions;

/** What all the made-up methods of these tests have in common. */
abstract class Fake implements Configurable<NoOptions> {
    @Override
    public String id() {
        return "fake";
    }

    @Override
    public String description() {
        return "A fake.";
    }

    @Override
    public Class<NoOptions> optionsType() {
        return NoOptions.class;
    }
}
