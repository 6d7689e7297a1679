package org.windlass.core.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.read.Node;

/** The block {@code study}. No other command uses it. */
public record StudyOptions(
        @Option(
                doc = "Whether each choice varies alone, or in every combination with the others.",
                byDefault = "one-at-a-time")
        Design design,

        @Option(doc = "The keys to vary. Without these and cases, all that the data allow.", byDefault = "[]")
        List<Variation> vary,

        @Option(doc = "Named sets of changes, such as layouts. Together they are one choice.", byDefault = "[]")
        List<Case> cases,

        @Option(doc = "Whether CFD is among the flow models that are tried.", byDefault = "false")
        boolean cfd,

        Location location) {
    public enum Design {
        ONE_AT_A_TIME,
        GRID
    }

    /** One entry of {@code vary}. */
    public record Variation(
            @Option(doc = "The key, as --set takes it.") String key,

            @Option(doc = "What it is set to in turn. Without it, what the data allow.") @Nullable
            List<Node> values,

            Location location)
            implements Named {
        public Variation {
            checkKey(key, location);
            if (values != null && values.isEmpty()) {
                throw new InputException(
                        key + " is given no values.",
                        "List some, or remove values. For an empty list as a value, write [[]].");
            }
        }

        @Override
        public String name() {
            return key;
        }
    }

    /** One entry of {@code cases}. */
    public record Case(
            @Option(doc = "The case's name.") String name,

            @Option(doc = "Keys, as --set takes them, with their values.", byDefault = "{}")
            Node set,

            Location location)
            implements Named {
        public Case {
            if (!(set instanceof Node.Mapping block)) {
                throw new InputException(
                        set.location(), "set is not a block of keys.", "Write it like set: {use.hub_height_m: 140}.");
            }
            for (Node.Entry entry : block.entries()) {
                checkKey(entry.key(), entry.location());
                block.get(entry.key());
            }
        }

        public List<Node.Entry> changes() {
            return ((Node.Mapping) set).entries();
        }
    }

    public StudyOptions {
        Problems problems = new Problems();
        Named.checkUnique(vary, problems);
        Named.checkUnique(cases, problems);
        problems.throwIfAny();
    }

    private static void checkKey(String key, Location location) {
        if (key.contains("=") || key.matches("(?is)study([.\\[].*)?")) {
            throw new InputException(
                    location,
                    "A study cannot vary " + Words.quote(key) + ".",
                    "Name a key of the project, such as wake.decay.");
        }
    }
}
