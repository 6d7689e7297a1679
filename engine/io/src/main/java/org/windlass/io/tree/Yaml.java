package org.windlass.io.tree;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.read.Node;

/** Parses YAML into nodes. Tags are only text, so no text can name a class. Aliases count at their full size. */
public final class Yaml {
    private static final int MOST_NODES = 200_000;
    public static final int DEEPEST = 40;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private record Anchored(Node node, int size) {}

    private final Iterator<Event> events;
    private final IntFunction<Location> place;
    private final Map<Anchor, Anchored> anchors = new HashMap<>();
    private int nodes;

    private Yaml(String text, IntFunction<Location> place) {
        this.events =
                new Parse(LoadSettings.builder().build()).parseString(text).iterator();
        this.place = place;
    }

    /** Parses one document. {@code place} gives the location of a line. */
    public static Node parse(String written, IntFunction<Location> place) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .replaceAll("\r\n?", "\n");
        try {
            return new Yaml(text, place).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
            int opened = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
            throw new InputException(
                    place.apply(line),
                    "This is not valid YAML: " + e.getProblem()
                            + (opened < line ? ", in the part that starts at line " + opened : "") + ".",
                    "Indent with spaces, not tabs, close every bracket and quote, and put text that holds any of : # % * in single quotes.");
        } catch (ReaderException e) {
            int line = (int) text.codePoints()
                            .takeWhile(c -> c != e.getCodePoint())
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw new InputException(
                    place.apply(line),
                    "The line holds a control character.",
                    "Delete it, and save the file as plain text in UTF-8.");
        } catch (YamlEngineException | NumberFormatException e) {
            throw new InputException(
                    place.apply(0),
                    "This is not valid YAML: " + e.getMessage() + ".",
                    "Save the file as plain YAML text in UTF-8.");
        }
    }

    private Node document() {
        events.next();
        if (events.next().getEventId() == Event.ID.StreamEnd) {
            return new Node.Scalar("", true, place.apply(0));
        }
        Node root = node(events.next(), 0);
        events.next();
        Event after = events.next();
        if (after.getEventId() != Event.ID.StreamEnd
                && !(node(events.next(), 0) instanceof Node.Scalar rest && rest.absent())) {
            throw new InputException(at(after), "A second YAML document starts here.", "Remove the line with ---.");
        }
        return root;
    }

    private Node node(Event event, int depth) {
        int before = nodes;
        count(1, depth, event);
        Node node;
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias());
            if (anchored == null) {
                throw new InputException(
                        at(event),
                        "No anchor &" + alias.getAlias() + " stands above this line.",
                        "Put text that starts with * in quotes.");
            }
            count(anchored.size(), depth, event);
            return anchored.node();
        } else if (event instanceof ScalarEvent scalar) {
            node = new Node.Scalar(
                    scalar.getValue(),
                    scalar.isPlain() && NULLS.contains(scalar.getValue()),
                    scalar.getTag().orElse(""),
                    at(event));
        } else if (event instanceof SequenceStartEvent) {
            List<Node> items = new ArrayList<>();
            for (Event next = events.next(); !(next instanceof SequenceEndEvent); next = events.next()) {
                items.add(node(next, depth + 1));
            }
            node = new Node.Sequence(items, at(event));
        } else {
            node = mapping(event, depth);
        }
        Anchored anchored = new Anchored(node, nodes - before);
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor, anchored));
        return node;
    }

    private Node mapping(Event start, int depth) {
        List<Node.Entry> entries = new ArrayList<>();
        for (Event next = events.next(); !(next instanceof MappingEndEvent); next = events.next()) {
            if (!(node(next, depth + 1) instanceof Node.Scalar key)) {
                throw new InputException(
                        at(next), "A list or a block stands where a key is expected.", "Write key: value.");
            }
            entries.add(new Node.Entry(key.text(), key.location(), node(events.next(), depth + 1)));
        }
        return new Node.Mapping(entries, at(start));
    }

    private void count(int more, int depth, Event event) {
        nodes += more;
        if (nodes > MOST_NODES || depth > DEEPEST) {
            throw new InputException(
                    at(event),
                    "The YAML is past the limit of " + MOST_NODES + " values, with aliases written out, or " + DEEPEST
                            + " levels.",
                    "Keep data in files of their own, and use fewer aliases.");
        }
    }

    private Location at(Event event) {
        return place.apply(event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0));
    }
}
