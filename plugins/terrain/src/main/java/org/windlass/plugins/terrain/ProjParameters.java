package org.windlass.plugins.terrain;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.proj4j.io.Proj4FileReader;
import org.windlass.api.InputException;
import org.windlass.api.Words;

/**
 * Turns the user's definition into parameters that proj4j handles rightly. Left alone, it takes an unknown unit for
 * metres, misreads the flattening, and opens the files that a definition names.
 */
final class ProjParameters {
    private static final Pattern CODE = Pattern.compile("(?:EPSG\\s*:{0,2}\\s*)?(\\d{1,9})", Pattern.CASE_INSENSITIVE);
    private static final Set<String> GEOGRAPHIC = Set.of("longlat", "latlong", "lonlat", "latlon", "geocent");
    private static final Set<String> FILES = Set.of("init", "nadgrids", "geoidgrids", "grids", "file");
    private static final Set<String> NO_EFFECT = Set.of("type", "no_defs", "wktext", "title", "vunits");
    private static final Set<String> FLAGS = Set.of("south", "no_uoff");
    private static final Set<String> WITH_VALUES = Set.of(
            "proj",
            "zone",
            "datum",
            "ellps",
            "a",
            "b",
            "rf",
            "es",
            "towgs84",
            "pm",
            "lat_0",
            "lat_1",
            "lat_2",
            "lat_ts",
            "lon_0",
            "lonc",
            "alpha",
            "gamma",
            "k",
            "k_0",
            "x_0",
            "y_0",
            "units",
            "to_meter",
            "axis");
    private static final String USE_UTM =
            "Convert the positions to a map in metres east and north, such as the site's UTM zone, and give its EPSG code.";

    private final String definition;
    private final Map<String, String> values = new LinkedHashMap<>();

    private ProjParameters(String definition) {
        this.definition = definition;
    }

    static String[] of(String definition) {
        ProjParameters parameters = new ProjParameters(definition);
        parameters.words().forEach(parameters::add);
        parameters.checkMap();
        parameters.settleEllipsoid();
        return parameters.values.entrySet().stream()
                .map(entry -> "+" + entry.getKey() + (entry.getValue().isEmpty() ? "" : "=" + entry.getValue()))
                .toArray(String[]::new);
    }

    static InputException refusal(String definition, String fault, String remedy) {
        return new InputException("The coordinate system " + Words.quote(definition) + " " + fault + ".", remedy);
    }

    private List<String> words() {
        Matcher code = CODE.matcher(definition.strip());
        if (code.matches()) {
            String[] registered = new Proj4FileReader().getParameters("EPSG:" + Integer.parseInt(code.group(1)));
            if (registered == null) {
                throw refusal(
                        definition,
                        "is not a known EPSG code",
                        "Check the code. If it is a recent one, give its PROJ string instead.");
            }
            // A geoid concerns heights alone.
            return Arrays.stream(registered)
                    .filter(word -> !word.startsWith("+geoidgrids="))
                    .toList();
        }
        if (!definition.contains("=")) {
            throw refusal(
                    definition,
                    "is neither an EPSG code nor a PROJ string",
                    "Write it as EPSG:25832, or as +proj=utm +zone=32 +ellps=GRS80.");
        }
        return List.of(definition.strip().split("\\s+", -1));
    }

    private void add(String word) {
        String[] parts = word.replaceFirst("^\\+", "").split("=", 2);
        String key = parts[0];
        String value = parts.length == 2 ? parts[1] : "";
        if (NO_EFFECT.contains(key) || (key.equals("nadgrids") && value.equals("@null"))) {
            return;
        }
        if (FILES.contains(key)) {
            throw refusal(
                    definition,
                    "would read a file through +" + key,
                    "Give the EPSG code alone, or a PROJ string without +" + key
                            + ". A datum shift can be given as +towgs84.");
        }
        if (!(value.isEmpty() ? FLAGS : WITH_VALUES).contains(key)) {
            throw refusal(
                    definition,
                    "holds " + Words.quote(word) + ", which is not supported",
                    "Correct it, or give an EPSG code.");
        }
        if (values.put(key, value) != null) {
            throw refusal(definition, "gives +" + key + " twice", "Remove one of them.");
        }
    }

    private void checkMap() {
        String projection = values.getOrDefault("proj", "");
        if (GEOGRAPHIC.contains(projection)) {
            throw refusal(definition, "gives places on the globe, not on a map in metres", USE_UTM);
        }
        if (projection.equals("poly")) {
            throw refusal(definition, "is polyconic, for which proj4j is kilometres off", USE_UTM);
        }
        if (!values.getOrDefault("units", "m").equals("m")
                || (values.containsKey("to_meter") && number("to_meter") != 1)) {
            throw refusal(definition, "is not in metres", USE_UTM);
        }
        if (!values.getOrDefault("axis", "enu").equals("enu")) {
            throw refusal(definition, "has axes that do not point east and north", USE_UTM);
        }
        boolean zoneFits = projection.equals("utm")
                ? values.getOrDefault("zone", "").matches("0?[1-9]|[1-5]\\d|60")
                : !values.containsKey("zone");
        if (!zoneFits) {
            throw refusal(
                    definition,
                    "is not a UTM zone",
                    "Give +proj=utm with +zone from 1 to 60, and +south below the equator.");
        }
    }

    private void settleEllipsoid() {
        long shapes = Stream.of("b", "rf", "es").filter(values::containsKey).count();
        if (shapes != (values.containsKey("a") ? 1 : 0)) {
            throw refusal(
                    definition, "does not settle its ellipsoid", "Give +ellps, or +a with one of +b, +rf and +es.");
        }
        if (values.containsKey("rf")) {
            double flattening = 1 / number("rf");
            values.remove("rf");
            values.put("es", Double.toString(flattening * (2 - flattening)));
        }
    }

    private double number(String key) {
        try {
            return Double.parseDouble(values.getOrDefault(key, ""));
        } catch (NumberFormatException e) {
            throw refusal(definition, "has no number for +" + key, "Correct it, or give an EPSG code.");
        }
    }
}
