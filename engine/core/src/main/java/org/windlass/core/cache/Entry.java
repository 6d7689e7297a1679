package org.windlass.core.cache;

import org.windlass.core.journal.Journal;

/** A step's result, and what it reported on the way. */
record Entry(Object value, Journal.Contents notes) {}
