package org.windlass.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;

/** Files from bytes, for tests. */
final class Opened {
    private Opened() {}

    static DataFile of(String text) {
        return of(text.getBytes(UTF_8), null);
    }

    static DataFile of(byte[] bytes, String part) {
        return of(bytes, part, new ArrayList<>());
    }

    /** All findings go to the list. */
    static DataFile of(byte[] bytes, String part, List<Object> said) {
        Findings findings = (Findings) Proxy.newProxyInstance(
                Findings.class.getClassLoader(),
                new Class<?>[] {Findings.class},
                (proxy, method, args) -> said.add(args[0]));
        return InputFile.open(
                new InputFile.Origin("f", "f", path -> Optional.empty()),
                bytes,
                part,
                new InputFile.Setting(null, findings));
    }

    /** Names and contents in turn. */
    static byte[] zip(String... members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (int i = 0; i < members.length; i += 2) {
                zip.putNextEntry(new ZipEntry(members[i]));
                zip.write(members[i + 1].getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }
}
