package org.windlass.io;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.windlass.api.InputException;
import org.windlass.api.Location;

/** Reads whole files within a limit. */
public final class Bytes {
    /** The limit of a data file, unpacked. */
    public static final int MOST_MEGABYTES = 256;

    private static final int MEGABYTE = 1 << 20;

    private static final int UNPACKED_AT_ONCE = 16 * MEGABYTE;

    private Bytes() {}

    /** {@code at} is where a fault is reported. */
    public static byte[] read(Path file, int mostMegabytes, Location at) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new InputException(
                        at,
                        file + " is not an ordinary file.",
                        "Give the path of a file. For all files of a folder, end the path with /*.csv.");
            }
            checkSize(Files.size(file), mostMegabytes, file.toString(), at);
            // In pieces, since the JDK reads through a second buffer of the size that is asked for.
            byte[] bytes = new byte[(int) Files.size(file)];
            try (InputStream in = Files.newInputStream(file)) {
                int size = 0;
                for (int read = 1; read > 0; size += read) {
                    read = in.readNBytes(bytes, size, Math.min(MEGABYTE, bytes.length - size));
                }
                return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
            }
        } catch (IOException e) {
            throw new InputException(
                    at,
                    file + " cannot be read: " + reason(e) + ".",
                    "Check that you may read it, and that no other program holds it.");
        }
    }

    static boolean isGzip(byte[] raw) {
        return raw.length >= 2 && raw[0] == 0x1f && raw[1] == (byte) 0x8b;
    }

    /** Undoes gzip. Anything else comes back as it is. */
    static byte[] unpack(byte[] raw, Location file) {
        if (!isGzip(raw)) {
            return raw;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(raw), 1 << 16)) {
            byte[] start = in.readNBytes(UNPACKED_AT_ONCE);
            if (start.length < UNPACKED_AT_ONCE) {
                return start;
            }
            // Counting first keeps a file that is past the limit from filling the heap.
            byte[] unpacked = new byte[(int) count(in, start.length, MOST_MEGABYTES, file)];
            try (DataInputStream again =
                    new DataInputStream(new GZIPInputStream(new ByteArrayInputStream(raw), 1 << 16))) {
                again.readFully(unpacked);
            }
            return unpacked;
        } catch (IOException e) {
            throw new InputException(file, "The gzip file is damaged or cut short.", "Copy or download it again.");
        }
    }

    /** Adds the length of a stream to a count, and stops at a limit. */
    static long count(InputStream in, long before, int mostMegabytes, Location file) throws IOException {
        long size = before;
        byte[] buffer = new byte[1 << 16];
        for (int read = 0; read >= 0; read = in.read(buffer)) {
            size += read;
            checkSize(size, mostMegabytes, "The unpacked file", file);
        }
        return size;
    }

    /** Why a file operation failed, in words. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file, not a folder";
        }
        if (e instanceof NoSuchFileException missing) {
            return "there is no " + missing.getFile();
        }
        return String.valueOf(e.getMessage());
    }

    static void checkSize(long bytes, int mostMegabytes, String what, Location at) {
        if (bytes > (long) mostMegabytes * MEGABYTE) {
            throw new InputException(
                    at,
                    what + " is past the limit of " + mostMegabytes + " MB.",
                    "Check that it is the right file. A long series can be split into several files.");
        }
    }
}
