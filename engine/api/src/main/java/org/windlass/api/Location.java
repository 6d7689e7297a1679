package org.windlass.api;

/**
 * A place in the user's input.
 *
 * @param line counted from 1; 0 stands for the file as a whole
 */
public record Location(String file, int line) {
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
