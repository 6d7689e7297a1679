package org.windlass.core.cache;

/** An input of a {@link Step} that is not plain data. */
public interface Fingerprinted {
    /** Plain data that settles all that it does. */
    Object fingerprint();
}
