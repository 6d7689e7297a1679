package org.windlass.host.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** This copy of Windlass. */
public final class Installation {
    private Installation() {}

    public static String version() {
        try (InputStream in =
                requireNonNull(Installation.class.getResourceAsStream("/org/windlass/host/version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
