package org.windlass.core.cache;

import org.windlass.core.journal.Journal;

/**
 * A part of a stage that can be cached. It is a record, and its components are all that its result follows from, since they are its key. It
 * reports only to the journal that it is given, and no message of it may name a place in the project file.
 */
public interface Step<T> {
    T compute(Journal journal, Stages stages);
}
