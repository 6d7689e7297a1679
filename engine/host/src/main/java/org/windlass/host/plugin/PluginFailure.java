package org.windlass.host.plugin;

import org.jspecify.annotations.Nullable;

/** A method threw, or broke its contract. The user's input is not at fault. */
public final class PluginFailure extends RuntimeException {
    PluginFailure(Installed<?> method, String what, @Nullable Throwable cause) {
        super(
                "The method " + method.id() + " of plugin " + method.plugin().id() + " "
                        + method.plugin().version() + " " + what + ".",
                cause);
    }
}
