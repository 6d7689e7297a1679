package org.windlass.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.core.cache.Memory;
import org.windlass.core.read.ProjectText;
import org.windlass.core.run.Runner;
import org.windlass.host.options.FileNames;
import org.windlass.host.options.Spelling;
import org.windlass.host.plugin.Catalog;
import org.windlass.workbench.text.Document;
import org.windlass.workbench.text.Draft;

/** One project in the workbench. Every change is one of its text, and all else follows from that. */
final class Session implements AutoCloseable {
    private static final int LONGEST_WAIT_MS = 700;

    private final Path file;
    private final Catalog catalog;
    private final Draft draft;
    private final Appraiser appraiser;
    private final Runs runs;
    private Sheet sheet;
    private long version;
    private long revision;
    private boolean changedOutside;
    private @Nullable Double savedP50Gwh;

    Session(Path file, Runner runner) {
        this.file = file;
        catalog = runner.catalog();
        draft = new Draft(file);
        Memory memory = new Memory();
        appraiser = new Appraiser(runner, memory, this::changed);
        runs = new Runs(runner, memory, file.resolveSibling("results"), this::changed);
        sheet = sheetOf(draft.document());
        appraiser.follow(sheet);
    }

    /** Waits a moment for a version other than the one that the page has, and is empty if none comes. */
    synchronized Optional<State> state(long seen, long scene) throws InterruptedException {
        noticeOutsideEdit();
        long endNs = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(LONGEST_WAIT_MS);
        while (version == seen && endNs - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, endNs - System.nanoTime());
        }
        if (version == seen) {
            return Optional.empty();
        }
        Appraiser.Known known = appraiser.known();
        return Optional.of(new State(
                version,
                revision,
                sheet.items(List.of("name")).stream()
                        .map(Spelling::of)
                        .findFirst()
                        .orElse(String.valueOf(file.toAbsolutePath()
                                .normalize()
                                .resolveSibling("")
                                .getFileName())),
                file.toString(),
                sheet.document().text(),
                draft.isSaved(),
                changedOutside,
                draft.canUndo(),
                draft.canRedo(),
                known.busy(),
                known.problems(),
                known.appraisal(),
                savedP50Gwh,
                known.scene() == null || known.scene().number() == scene ? null : known.scene(),
                sheet.turbines().stream()
                        .map(one -> new State.Placed(
                                one.name(),
                                one.hub().position(),
                                one.type().name(),
                                one.hub().heightM()))
                        .toList(),
                sheet.types().stream()
                        .map(type -> new State.Type(type.name(), type.rotorDiameterM()))
                        .toList(),
                sheet.forms().isEmpty()
                        ? List.of()
                        : known.masts().stream()
                                .map(mast -> mast.summary(sheet))
                                .toList(),
                sheet.forms(),
                runs.status()));
    }

    /** Gives the revision after it. Throws {@link InputException} for what is refused, and then changes nothing. */
    synchronized long act(Action.Request request) {
        noticeOutsideEdit();
        Action action = request.action();
        if (request.revision() != revision && !action.equals(new Action.Command(Action.Verb.CANCEL))) {
            throw new InputException(
                    "The project has changed since this page last heard of it.", "Look at it, and try again.");
        }
        if (action instanceof Action.Command command) {
            obey(command.verb());
        } else {
            Sheet next = sheetOf(edited(action));
            check(next, action);
            draft.change(next.document());
            show(next);
        }
        changed();
        return revision;
    }

    /** What a change of one turbine would give, without making it. */
    Optional<Appraisal> estimate(Action.Place place) {
        Document document;
        ProjectText project;
        synchronized (this) {
            document = new LayoutEdits(sheet).place(place);
            project = draft.asProject(document);
        }
        return appraiser.estimate(document, project);
    }

    MastRecords mast(String name) {
        return appraiser.known().masts().stream()
                .filter(mast -> mast.station().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There are no records of a mast " + Words.quote(name) + ".", "Load the page again."));
    }

    Optional<byte[]> result(String name) {
        return runs.file(name);
    }

    @Override
    public void close() {
        appraiser.close();
        runs.close();
    }

    private Document edited(Action action) {
        if (action instanceof Action.Fill fill) {
            return new FormEdits(sheet).fill(fill, this::sheetOf);
        }
        if (action instanceof Action.AddItem add) {
            return new FormEdits(sheet).add(add);
        }
        if (action instanceof Action.RemoveItem remove) {
            return new FormEdits(sheet).remove(remove);
        }
        if (action instanceof Action.Place place) {
            return new LayoutEdits(sheet).place(place);
        }
        if (action instanceof Action.RemoveTurbine remove) {
            return new LayoutEdits(sheet)
                    .remove(
                            remove.name(),
                            without -> sheetOf(without).turbines().stream()
                                    .anyMatch(turbine -> turbine.name().equalsIgnoreCase(remove.name())));
        }
        if (action instanceof Action.Exclude exclude) {
            return mast(exclude.mast()).exclude(exclude, sheet);
        }
        Action.Include include = (Action.Include) action;
        return mast(include.mast()).include(include.exclusion(), sheet);
    }

    /** A form may hold a fault until the next field is filled, but a turbine with one would vanish from the map. */
    private void check(Sheet next, Action action) {
        Optional<String> foreign = next.files().stream()
                .filter(name -> !sheet.files().contains(name) && isOutside(name))
                .findFirst();
        if (foreign.isPresent()) {
            throw new InputException(
                    Words.quote(foreign.get())
                            + " lies outside the project's folder, and the workbench opens no such file unless the project names it already.",
                    "Copy it into the folder, or name it in an editor.");
        }
        if (action instanceof Action.Place place
                && !(place.hubHeightM() >= 1
                        && place.hubHeightM() <= 500
                        && Math.hypot(place.xM(), place.yM()) < 1e8)) {
            throw new InputException(
                    "No turbine can stand there, or be that high.",
                    "Give its position in metres, and a hub height from 1 to 500 m.");
        }
        if ((action instanceof Action.Place || action instanceof Action.RemoveTurbine)
                && next.layoutFaults().size() > sheet.layoutFaults().size()) {
            throw new InputException(next.layoutFaults());
        }
    }

    private static boolean isOutside(String pattern) {
        return FileNames.isAbsolute(pattern)
                || pattern.matches("(?s)[A-Za-z]:.*")
                || Arrays.asList(pattern.split("[/\\\\#]", -1)).contains("..");
    }

    private void obey(Action.Verb verb) {
        switch (verb) {
            case UNDO -> draft.undo();
            case REDO -> draft.redo();
            case SAVE -> {
                draft.save();
                savedP50Gwh = null;
            }
            case RELOAD -> reload();
            case RUN -> {
                // The data files may have changed.
                show(sheetOf(draft.document()));
                runs.start(sheet.project(), draft.isSaved() && !changedOutside);
            }
            case CANCEL -> runs.cancel();
        }
        if (verb == Action.Verb.RELOAD || !draft.document().equals(sheet.document())) {
            show(sheetOf(draft.document()));
        }
    }

    /** With no change of its own to lose, the workbench follows the file. */
    private void noticeOutsideEdit() {
        boolean changed = draft.isChangedOutside();
        if (changed && draft.isSaved() && new Problems().attempt(this::reload).isPresent()) {
            show(sheetOf(draft.document()));
            changed();
        } else if (changed != changedOutside) {
            changedOutside = changed;
            changed();
        }
    }

    private Document reload() {
        draft.reload();
        changedOutside = false;
        savedP50Gwh = null;
        return draft.document();
    }

    private void show(Sheet next) {
        sheet = next;
        revision++;
        appraiser.follow(next);
    }

    private Sheet sheetOf(Document document) {
        return Sheet.of(document, draft.asProject(document), catalog);
    }

    private synchronized void changed() {
        Appraiser.Known known = appraiser.known();
        if (draft.isSaved()
                && known.appraisal() != null
                && !List.of(Appraiser.CALCULATING, Appraiser.REFINING).contains(known.busy())) {
            savedP50Gwh = known.appraisal().p50Gwh();
        }
        version++;
        notifyAll();
    }
}
