package org.windlass.host.options;

import java.util.function.Function;
import org.windlass.api.Configurable;
import org.windlass.api.Location;
import org.windlass.api.Selection;
import org.windlass.host.plugin.Installed;

/** A method as the project selected it, with its options bound. */
public record Choice<M extends Configurable<?>>(Installed<M> installed, Record options, String label, Location location)
        implements Selection<M> {
    @Override
    public <O extends Record> O optionsOf(Configurable<O> method) {
        return method.optionsType().cast(options);
    }

    /** See {@link Installed#call}. */
    @Override
    public <T> T call(Function<M, T> action) {
        return installed.call(location, action);
    }
}
