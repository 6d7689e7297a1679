package org.windlass.api;

/**
 * A method that a project file selects by id and configures through one record.
 *
 * @param <O> a public record whose components carry {@link Option}
 */
public interface Configurable<O extends Record> extends Method {
    Class<O> optionsType();
}
