package org.windlass.workbench.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.core.read.ProjectText;
import org.windlass.io.Bytes;
import org.windlass.io.text.Utf8Text;

/** The project file with the changes that are not yet saved, and their history. It is for one thread at a time. */
public final class Draft {
    private static final int MOST_UNDONE = 200;
    private static final String BYTE_ORDER_MARK = "\ufeff";

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private final Path file;
    private final Deque<Document> earlier = new ArrayDeque<>();
    private final Deque<Document> later = new ArrayDeque<>();

    /** As it was last read or written. */
    private byte[] onDisk;

    private Document saved;
    private Document current;

    public Draft(Path file) {
        this.file = file;
        onDisk = read();
        saved = decode(onDisk);
        current = saved;
    }

    public Document document() {
        return current;
    }

    /** What a document would be as the project's file. */
    public ProjectText asProject(Document document) {
        return ProjectText.of(file, encode(document));
    }

    public boolean isSaved() {
        return current.equals(saved);
    }

    public boolean canUndo() {
        return !earlier.isEmpty();
    }

    public boolean canRedo() {
        return !later.isEmpty();
    }

    public void change(Document next) {
        if (!next.equals(current)) {
            earlier.push(current);
            if (earlier.size() > MOST_UNDONE) {
                earlier.removeLast();
            }
            later.clear();
            current = next;
        }
    }

    public void undo() {
        step(earlier, later);
    }

    public void redo() {
        step(later, earlier);
    }

    /** It goes by content, so a file that was only touched is not, and one that is gone is. */
    public boolean isChangedOutside() {
        return !new Problems()
                .attempt(this::read)
                .map(bytes -> Arrays.equals(bytes, onDisk))
                .orElse(false);
    }

    /** Drops the changes and their history, since undoing into them would bring back the text from before the outside edit. */
    public void reload() {
        byte[] bytes = read();
        saved = decode(bytes);
        onDisk = bytes;
        current = saved;
        earlier.clear();
        later.clear();
    }

    /** The file is written in full beside the old one, with its rights, and renamed into place. A link stays a link. */
    public void save() {
        if (!isSaved() && isInCodePage() && inCodePage(spelled(current)).isEmpty()) {
            throw new InputException(
                    "The file is not in UTF-8, and saving it would garble some letters.",
                    "Copy what you need from the tab Project file, save the file as UTF-8 in an editor, and reload.");
        }
        byte[] bytes = encode(current);
        try {
            refuseOutsideEdit();
            Path target = file.toRealPath();
            if (!Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            Path next = Files.createTempFile(target.resolveSibling(""), ".windlass", ".part");
            try {
                Files.copy(target, next, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
                Files.write(next, bytes, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
                refuseOutsideEdit();
                Files.move(next, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(next);
            }
        } catch (IOException e) {
            throw new InputException(
                    "The project cannot be saved: " + Bytes.reason(e) + ".",
                    "Free the file and its folder, and save again. Your changes are still here.");
        }
        onDisk = bytes;
        saved = current;
    }

    private void refuseOutsideEdit() {
        if (isChangedOutside()) {
            throw new InputException(
                    "The file was changed outside the workbench, so it is not overwritten.",
                    "Copy what you need from the tab Project file, and reload.");
        }
    }

    private void step(Deque<Document> from, Deque<Document> to) {
        if (!from.isEmpty()) {
            to.push(current);
            current = from.pop();
        }
    }

    private byte[] read() {
        return Bytes.read(file, ProjectText.MOST_MEGABYTES, new Location(file.toString(), 0));
    }

    private static Document decode(byte[] bytes) {
        return new Document(
                Utf8Text.isText(bytes)
                        ? Utf8Text.decode(bytes.clone())
                                .toString()
                                .replace(BYTE_ORDER_MARK, "")
                                .replaceAll("\r\n?", "\n")
                        : "");
    }

    private byte[] encode(Document document) {
        if (document.equals(saved)) {
            return onDisk;
        }
        String text = spelled(document);
        return inCodePage(text).orElseGet(() -> text.getBytes(UTF_8));
    }

    /** With the byte order mark that the file has, and the end of most of its lines. */
    private String spelled(Document document) {
        String old = new String(onDisk, UTF_8);
        long windowsEnds = Pattern.compile("\r\0*\n").matcher(old).results().count();
        boolean windows =
                2 * windowsEnds > old.chars().filter(letter -> letter == '\n').count();
        return (old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "")
                + (windows ? document.text().replace("\n", "\r\n") : document.text());
    }

    /** Which code page it is cannot be known, so its letters must keep their bytes. Empty if they cannot, or the file is in Unicode. */
    private Optional<byte[]> inCodePage(String text) {
        byte[] bytes = text.getBytes(WINDOWS_1252);
        return isInCodePage()
                        && Utf8Text.decode(onDisk.clone()).toString().equals(new String(onDisk, WINDOWS_1252))
                        && Utf8Text.decode(bytes.clone()).toString().equals(text)
                ? Optional.of(bytes)
                : Optional.empty();
    }

    private boolean isInCodePage() {
        return Utf8Text.decode(onDisk.clone()).warning("").isPresent();
    }
}
