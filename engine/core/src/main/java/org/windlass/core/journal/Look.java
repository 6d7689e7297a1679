package org.windlass.core.journal;

/**
 * One question that a run put to the disk, and its answer. Paths start at the project's folder, unless the project gave an absolute one.
 *
 * @param subject a pattern, or a file's path
 * @param detail the file's name among the inputs, or the name of the sibling that was sought
 * @param answer the paths that were found, each on a line, or the content's SHA-256
 */
public record Look(Kind kind, String subject, String detail, String answer) {
    public enum Kind {
        MATCHES,
        CONTENT,
        SIBLING
    }
}
