package org.windlass.core.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Words;
import org.windlass.api.map.Atlas;
import org.windlass.api.read.AtlasReader;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.MastReader;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.results.Stage;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;
import org.windlass.core.files.DataFiles;
import org.windlass.core.files.Readers;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.Mast;
import org.windlass.core.project.Reference;
import org.windlass.core.project.SeriesEdits;
import org.windlass.core.project.SeriesSource;
import org.windlass.core.series.LoadedSeries;
import org.windlass.core.series.SeriesLoader;
import org.windlass.core.series.SeriesPlan;
import org.windlass.io.text.Stamps;

/** Reads the files of masts and references. */
public final class StationReader {
    private static final int HOUR_S = 3600;
    private static final double FURTHEST_USUAL_KM = 2;
    private static final double FURTHEST_REFERENCE_KM = 100;
    private static final double FURTHEST_ATLAS_KM = 10;
    private static final double SAME_HEIGHT_M = 0.05;

    private final DataFiles files;
    private final Readers readers;
    private final ProjectMap map;
    private final Journal journal;

    public StationReader(DataFiles files, Readers readers, ProjectMap map, Journal journal) {
        this.files = files;
        this.readers = readers;
        this.map = map;
        this.journal = journal;
    }

    public Station read(Mast mast) {
        List<Supplier<DataFile>> found = find(mast);
        if (mast.files().sensors().isEmpty() && mast.files().description() == null) {
            DataFile first = found.get(0).get();
            if (readers.match(AtlasReader.class, first) != FormatReader.Match.NONE) {
                return readAtlas(mast, first, found.size());
            }
            int lead = readers.match(ClimateReader.class, first).compareTo(readers.match(SeriesReader.class, first));
            if (lead > 0 || (lead == 0 && mast.heightM() != null)) {
                return readClimate(mast, first, found.size());
            }
            found.set(0, () -> first);
        }
        if (mast.heightM() != null) {
            throw new InputException(
                    mast.location(),
                    "height_m is the height of a ready wind climate, but this mast is a time series.",
                    "Remove it. Each sensor has its own height_m.");
        }
        return readSeries(mast, found, mast.position());
    }

    /** {@code site} is where a grid is read, unless the reference says otherwise. */
    public Station.Measured read(Reference reference, @Nullable Position site) {
        Station.Measured station = readSeries(reference, find(reference), site);
        if (station.series().channels().stream()
                .anyMatch(channel ->
                        channel.measures() == Quantity.PRESSURE || channel.measures() == Quantity.HUMIDITY)) {
            Findings findings = journal.at(Stage.READ, reference.name());
            Consumer<String> tell = reference.files().sensors().isEmpty() ? findings::info : findings::warning;
            tell.accept(
                    "A reference's pressure and humidity have no effect on the energy. The air's density comes from the mast's, or from energy.air_density_kg_m3.");
        }
        return station;
    }

    private List<Supplier<DataFile>> find(SeriesSource source) {
        Problems problems = new Problems();
        List<List<Supplier<DataFile>>> found =
                problems.attemptEach(source.files().data(), files::find);
        problems.throwIfAny();
        return found.stream().flatMap(List::stream).collect(Collectors.toCollection(ArrayList::new));
    }

    private Station readAtlas(Mast mast, DataFile file, int count) {
        refuseKeysOfSeries(mast, count);
        if (mast.heightM() != null) {
            throw new InputException(
                    mast.location(),
                    file.name() + " is a generalised wind climate, which has its own heights.",
                    "Remove height_m.");
        }
        Atlas atlas = readers.read(
                AtlasReader.class,
                file,
                mast.name(),
                mast.location(),
                (reader, findings) -> reader.read(file, findings));
        checkPlace(mast, atlas.place(), FURTHEST_ATLAS_KM);
        journal.at(Stage.READ, mast.name())
                .warning(
                        "This is a generalised wind climate and no measurement. One from a model, such as the Global Wind Atlas, is often 10 % off in speed and 20 % in energy. Measure on the site before money rests on it.");
        return new Station.Generalised(mast.name(), mast.location(), atlas);
    }

    private static void refuseKeysOfSeries(Mast mast, int count) {
        if (count > 1
                || mast.files().period() != null
                || !mast.fill().isEmpty()
                || !mast.edits().equals(SeriesEdits.NONE)) {
            throw new InputException(
                    mast.location(),
                    "A ready wind climate is one file, and has no records to choose from, clean or fill.",
                    "Name one file, and remove period, exclude, cleaning_log, corrections, quality and fill.");
        }
    }

    private Station readClimate(Mast mast, DataFile file, int count) {
        refuseKeysOfSeries(mast, count);
        ClimateReader.Climate climate = readers.read(
                ClimateReader.class,
                file,
                mast.name(),
                mast.location(),
                (reader, findings) -> reader.read(file, findings));
        Double heightM = climate.heightM() != null ? climate.heightM() : mast.heightM();
        if (heightM == null) {
            throw new InputException(
                    mast.location(),
                    "The wind climate " + file.name() + " does not say for which height it holds.",
                    "Add height_m to the mast.");
        }
        if (mast.heightM() != null && Math.abs(mast.heightM() - heightM) > SAME_HEIGHT_M) {
            throw new InputException(
                    mast.location(),
                    "height_m is " + Words.plain(mast.heightM()) + ", but " + file.name() + " holds for "
                            + Words.plain(heightM) + " m.",
                    "Remove height_m, or correct the file.");
        }
        checkPlace(mast, climate.place(), FURTHEST_USUAL_KM);
        return new Station.Ready(mast.name(), mast.location(), climate.at(heightM));
    }

    private Station.Measured readSeries(SeriesSource source, List<Supplier<DataFile>> found, @Nullable Position site) {
        Findings findings = journal.at(Stage.READ, source.name());
        MastReader.Description description = Descriptions.of(source, source.files(), files, readers);
        LoadedSeries loaded = SeriesLoader.load(
                SeriesPlan.of(source, source.files(), description, onGlobe(site).orElse(null), false),
                found,
                readers,
                findings);
        Station.Measured station =
                new Station.Measured(source.name(), source.location(), loaded.series(), loaded.zone(), loaded.stamps());
        if (source instanceof Mast && loaded.series().time().isMonthly()) {
            throw new InputException(
                    source.location(),
                    source.name() + " holds monthly means, which say too little about the wind for an assessment.",
                    "Use daily or, better, hourly records. Monthly means can serve as a reference.");
        }
        describe(station, source instanceof Mast, findings);
        if (source instanceof Mast mast && mast.files().grid() == null) {
            checkPlace(
                    mast,
                    description != null && description.place() != null ? description.place() : loaded.place(),
                    FURTHEST_USUAL_KM);
        }
        LatLon place = loaded.place();
        if (source instanceof Reference && place != null) {
            onGlobe(site)
                    .map(mast -> ProjectMap.distanceKm(mast, place))
                    .filter(km -> km > FURTHEST_REFERENCE_KM)
                    .ifPresent(
                            km -> findings.warning(
                                    "It holds for a place " + Words.fixed(km, 0)
                                            + " km from the first mast, whose windy and calm years may be others. Check its file and its grid, or find a nearer reference."));
        }
        return description == null
                ? station
                : station.with(Descriptions.calibrated(
                        station, description, source.files().recalibrate(), findings));
    }

    /** A position that is off the map is reported with the map itself. */
    private Optional<LatLon> onGlobe(@Nullable Position position) {
        return Optional.ofNullable(position)
                .flatMap(known -> new Problems().attempt(() -> map.toGlobe(known)))
                .flatMap(place -> place);
    }

    private void checkPlace(Mast mast, @Nullable LatLon stated, double furthestKm) {
        if (stated != null) {
            onGlobe(mast.position())
                    .map(place -> ProjectMap.distanceKm(place, stated))
                    .filter(distanceKm -> distanceKm > furthestKm)
                    .ifPresent(
                            distanceKm -> journal.at(Stage.READ, mast.name())
                                    .warning(
                                            "Its files hold for latitude " + Words.fixed(stated.latitudeDeg(), 4)
                                                    + "°, longitude " + Words.fixed(stated.longitudeDeg(), 4)
                                                    + "°, which is " + Words.fixed(distanceKm, 1)
                                                    + " km from its position. Their wind is taken to blow at that position. Check position and crs."));
        }
    }

    private static void describe(Station.Measured station, boolean isMast, Findings findings) {
        Series series = station.series();
        if (series.heightsM(Quantity.SPEED).isEmpty()) {
            throw new InputException(
                    station.location(),
                    station.name() + " has no wind speed in its records.",
                    "List a sensor with measures: speed, and check that its column has values in the period.");
        }
        series.channels().stream()
                .filter(channel -> channel.values().count() == 0)
                .forEach(channel -> findings.warning(
                        channel.name() + " has no value in any record, so the result does without it."));
        TimeAxis time = series.time();
        findings.info("The records run from " + Stamps.span(time) + ", in steps of " + Stamps.step(time.stepS()) + ".");
        if (isMast && time.stepS() > HOUR_S) {
            findings.warning(
                    "Means over " + Stamps.step(time.stepS())
                            + " hide much of the wind's variation, which distorts energy and power density. Use hourly or finer records.");
        }
    }
}
