package org.windlass.core.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.map.Raster;
import org.windlass.api.site.PowerCurve;

/** The hashes of large values, each worked out once for as long as the value lives. */
final class Digests {
    static final int BYTES = 32;

    private static final Cache<Object, byte[]> KNOWN =
            Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

    /** Writes to a stream. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Digests() {}

    /** Whether it is an array that is worth it. */
    static boolean isLarge(Object value) {
        return value instanceof Raster
                || (value instanceof Column column && column.size() >= ValueWriter.LEAST_DIGESTED);
    }

    /** Of a value that holds nothing but numbers. */
    static byte[] of(Object value) {
        byte[] known = KNOWN.getIfPresent(value);
        if (known != null) {
            return known;
        }
        byte[] digest = sha256(out -> new ValueWriter(out) {
            @Override
            boolean special(Object part) {
                return false;
            }
        }.plain(value instanceof PowerCurve curve ? List.of(curve.rows(), curve.airDensityKgM3()) : value));
        KNOWN.put(value, digest);
        return digest;
    }

    /** For a value that was stored with its hash. */
    static void remember(Object value, byte[] digest) {
        KNOWN.put(value, digest);
    }

    static byte[] sha256(Content content) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (OutputStream out =
                    new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest), 1024)) {
                content.writeTo(out);
            }
            return digest.digest();
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256, and nothing is written", e);
        }
    }
}
