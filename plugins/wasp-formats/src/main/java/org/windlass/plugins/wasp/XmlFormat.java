package org.windlass.plugins.wasp;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Element;
import org.windlass.api.read.FormatReader;
import org.windlass.api.wind.Directions;

/** What the readers of WAsP's XML files share. The root element tells the files apart. */
final class XmlFormat {
    /** How far a sector's stated centre may lie from its exact one. */
    static final double ROUNDING_DEG = 0.1;

    private static final Pattern FIRST_TAG = Pattern.compile("<(?:\\w++:)?+(\\w++)");

    private XmlFormat() {}

    static FormatReader.Match match(DataFile file, String root) {
        String head = file.head().stripLeading();
        int from = 0;
        while (head.startsWith("<?", from) || head.startsWith("<!", from)) {
            int end = head.indexOf(head.startsWith("<!--", from) ? "-->" : ">", from);
            from = end < 0 ? -1 : head.indexOf('<', end);
        }
        Matcher tag = FIRST_TAG.matcher(head);
        return from >= 0
                        && tag.region(from, head.length()).lookingAt()
                        && tag.group(1).equalsIgnoreCase(root)
                ? FormatReader.Match.CERTAIN
                : FormatReader.Match.NONE;
    }

    /** A number that may be left out or left empty. */
    static Optional<Double> number(Element element, String attribute) {
        return element.attribute(attribute).filter(text -> !text.isBlank()).map(text -> element.number(attribute));
    }

    static double centreDeg(Element wind) {
        return Directions.normalise(
                Bounds.check("CentreAngleDegrees", wind.number("CentreAngleDegrees"), -360, 720, wind.location()));
    }

    static void checkCount(Element element, String attribute, int found) {
        if (XmlFormat.number(element, attribute)
                .filter(stated -> stated != found)
                .isPresent()) {
            throw new InputException(
                    element.location(),
                    attribute + " is "
                            + Words.quote(element.attribute(attribute).orElseThrow()) + ", but the file holds " + found
                            + ".",
                    "Export the climate again.");
        }
    }
}
