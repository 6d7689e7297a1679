package org.windlass.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes an image. The JDK's own writer takes longer to start than the whole report takes without it. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final int WITH_PALETTE = 3;

    private Png() {}

    /** Each pixel, row by row from the top, is the number of one of at most 256 colours, which are given as 0xRRGGBB. Colour 0 is clear. */
    static byte[] of(int width, byte[] pixels, int[] colours) {
        int height = pixels.length / width;
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        try (DeflaterOutputStream packed = new DeflaterOutputStream(rows)) {
            for (int row = 0; row < height; row++) {
                packed.write(0);
                packed.write(pixels, row * width, width);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ByteBuffer palette = ByteBuffer.allocate(3 * colours.length);
        Arrays.stream(colours)
                .forEachOrdered(colour -> palette.put((byte) (colour >> 16)).putShort((short) colour));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(SIGNATURE);
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put((byte) WITH_PALETTE)
                        .array(),
                png);
        chunk("PLTE", palette.array(), png);
        chunk("tRNS", new byte[1], png);
        chunk("IDAT", rows.toByteArray(), png);
        chunk("IEND", new byte[0], png);
        return png.toByteArray();
    }

    private static void chunk(String type, byte[] data, ByteArrayOutputStream png) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(UTF_8))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
