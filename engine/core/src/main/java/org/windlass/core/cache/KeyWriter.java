package org.windlass.core.cache;

import java.io.IOException;
import java.io.OutputStream;
import java.time.temporal.TemporalAccessor;
import java.util.HexFormat;
import java.util.List;
import org.windlass.api.Location;
import org.windlass.api.read.FileName;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.WindClimate;
import org.windlass.core.files.FolderState;
import org.windlass.host.plugin.Installed;

/**
 * Hashes a step. A file's name stands for its content, and a method for the jars that hold it. Places in the project file do not count, so a
 * project that was moved or laid out anew keeps its keys.
 */
final class KeyWriter extends ValueWriter {
    private final Jars jars;
    private final FolderState folder;

    private KeyWriter(OutputStream target, Jars jars, FolderState folder) {
        super(target);
        this.jars = jars;
        this.folder = folder;
    }

    static String keyOf(Step<?> step, Jars jars, FolderState folder) {
        return HexFormat.of()
                .formatHex(Digests.sha256(out -> new KeyWriter(out, jars, folder).write(List.of(jars.engine(), step))));
    }

    @Override
    boolean special(Object value) throws IOException {
        if (Digests.isLarge(value)
                || value instanceof PowerCurve
                || value instanceof WindClimate
                || value instanceof FlowModel.Transfer) {
            tag(Tag.DIGEST);
            out.write(Digests.of(value));
        } else if (value instanceof Location) {
            tag(Tag.NOWHERE);
        } else if (value instanceof Fingerprinted proxy) {
            write(proxy.fingerprint());
        } else if (value instanceof FileName name) {
            write(List.of(name.pattern(), folder.contentOf(name)));
        } else if (value instanceof Installed<?> method) {
            write(List.of(method.id(), method.method().getClass().getName(), jars.of(method.plugin())));
        } else if (value instanceof TemporalAccessor time) {
            write(time.toString());
        } else {
            return false;
        }
        return true;
    }
}
