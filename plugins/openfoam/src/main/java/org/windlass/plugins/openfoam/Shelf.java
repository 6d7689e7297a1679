package org.windlass.plugins.openfoam;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** Keeps solutions in a folder, each under the digest of its inputs. A file appears whole or not at all, and a damaged one counts as absent. */
record Shelf(Path folder) {
    Optional<Solution> find(String key, Mesh mesh) {
        try (CheckedInputStream checked = new CheckedInputStream(
                        new BufferedInputStream(Files.newInputStream(folder.resolve(key))), new CRC32());
                DataInputStream in = new DataInputStream(checked)) {
            String numerics = in.readUTF();
            int iterations = in.readInt();
            float[] values = new float[Solution.QUANTITIES * (int) mesh.grid.cells()];
            byte[] bytes = new byte[4 * values.length];
            in.readFully(bytes);
            ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
            long sum = checked.getChecksum().getValue();
            // The host's cache drops the files that were used least lately.
            folder.resolve(key).toFile().setLastModified(System.currentTimeMillis());
            return in.readLong() == sum
                    ? Optional.of(new Solution(mesh, Numerics.valueOf(numerics), iterations, values))
                    : Optional.empty();
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    void keep(String key, Solution solution) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(folder), key, ".part");
        try {
            try (CheckedOutputStream checked = new CheckedOutputStream(
                            new BufferedOutputStream(Files.newOutputStream(draft)), new CRC32());
                    DataOutputStream out = new DataOutputStream(checked)) {
                out.writeUTF(solution.numerics.name());
                out.writeInt(solution.iterations);
                ByteBuffer bytes = ByteBuffer.allocate(4 * solution.values.length);
                bytes.asFloatBuffer().put(solution.values);
                out.write(bytes.array());
                out.writeLong(checked.getChecksum().getValue());
            }
            Files.move(draft, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
