package org.windlass.plugins.raster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.read.DataFile;
import org.windlass.plugins.raster.geokeys.GeoKeySystem;
import org.windlass.plugins.raster.geokeys.GeoKeys;
import org.windlass.plugins.raster.grid.BandScaling;
import org.windlass.plugins.raster.grid.GeoTransform;
import org.windlass.plugins.raster.grid.Grid;
import org.windlass.plugins.raster.grid.Sidecars;
import org.windlass.plugins.raster.tiff.Tag;
import org.windlass.plugins.raster.tiff.TiffCells;
import org.windlass.plugins.raster.tiff.TiffDirectory;
import org.windlass.plugins.raster.tiff.TiffImage;

/** GeoTIFF with one band of values, as GDAL writes it. */
@Extension
public final class GeoTiffReader extends GridReader {
    private static final int OVERVIEW = 1;
    private static final int MASK = 4;

    /** Photometric interpretations: shades of grey either way round, and a palette. */
    private static final Set<Integer> OF_VALUES = Set.of(0, 1, 3);

    private static final Set<Integer> ALPHA = Set.of(1, 2);
    private static final Pattern ITEM = Pattern.compile("<Item ([^<>]{0,300}+)>([^<]*+)<");

    @Override
    public String id() {
        return "geotiff";
    }

    @Override
    public String description() {
        return "GeoTIFF, BigTIFF and cloud-optimised GeoTIFF with one band of values, read by window.";
    }

    @Override
    String extension() {
        return ".tif";
    }

    @Override
    Match judge(DataFile file) {
        return TiffDirectory.isTiff(file) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    Grid read(DataFile file, Sidecars sidecars, Findings findings) {
        List<TiffDirectory> all = TiffDirectory.all(file);
        List<TiffDirectory> pages = ofKind(all, 0);
        if (pages.size() > 1) {
            throw new InputException(
                    file.at(0),
                    "The file holds " + pages.size() + " images.",
                    "Take the one that you mean: gdal_translate GTIFF_DIR:1:in.tif out.tif");
        }
        TiffDirectory tags = pages.isEmpty() ? all.get(0) : pages.get(0);
        boolean hasAlpha = checkBands(tags);
        TiffImage image = new TiffImage(tags);
        Optional<TiffImage> mask = ofKind(all, MASK).stream()
                .findFirst()
                .or(() ->
                        sidecars.mask().map(beside -> TiffDirectory.all(beside).get(0)))
                .map(TiffImage::new);
        if (mask.filter(its -> its.columns() != image.columns() || its.rows() != image.rows())
                .isPresent()) {
            throw tags.damaged("its mask has another size");
        }
        GeoKeys keys = new GeoKeys(tags);
        GeoTransform placement = sidecars.overridingPlacement()
                .or(() -> placement(tags)
                        .map(own -> keys.code(GeoKeys.RASTER_TYPE) == GeoKeys.PIXEL_IS_POINT ? own.fromCentre() : own))
                .or(sidecars::worldFile)
                .orElseThrow(
                        () -> new InputException(
                                file.at(0),
                                "The TIFF does not say where it lies.",
                                "Put its world file (.tfw) beside it, or export it as a GeoTIFF. If it has control points, apply them: gdalwarp in.tif out.tif"));
        BandScaling meaning = meaning(tags).or(heightScale(tags, keys));
        if (image.isSparse()
                && meaning.noData() == null
                && sidecars.meaning().noData() == null
                && !hasAlpha
                && mask.isEmpty()) {
            findings.warning(
                    "The map leaves out some tiles and has no no-data value, so they were read as 0, as GDAL reads them."
                            + " If they are holes, mark them: gdal_edit.py -a_nodata -9999 FILE");
        }
        double fill = sidecars.meaning().or(meaning).noData() == null ? 0 : Double.NaN;
        return new Grid(
                placement.lattice(image.columns(), image.rows(), file.at(0)),
                new TiffCells(image, hasAlpha, mask, placement.startsInNorth(), fill),
                meaning,
                new GeoKeySystem(keys, file.at(0)));
    }

    private static List<TiffDirectory> ofKind(List<TiffDirectory> all, int kind) {
        return all.stream()
                .filter(tags -> (tags.integer(Tag.SUBFILE_TYPE, 0) & (OVERVIEW | MASK)) == kind)
                .toList();
    }

    /** Refuses all but one band of values, and tells whether an alpha band follows it. */
    private static boolean checkBands(TiffDirectory tags) {
        if (!OF_VALUES.contains(tags.integer(Tag.PHOTOMETRIC, 1))) {
            throw new InputException(
                    tags.at(),
                    "The file is a picture in colours, not a grid of values.",
                    "Export the raw data instead of the rendered image. If one of its bands does hold the values, take it: gdal_translate -b 1 in.tif out.tif");
        }
        int bands = tags.integer(Tag.SAMPLES_PER_PIXEL, 1);
        boolean hasAlpha = bands == 2 && ALPHA.contains(tags.integer(Tag.EXTRA_SAMPLES, 0));
        if (bands > 1 && !hasAlpha) {
            throw new InputException(
                    tags.at(),
                    "The file has " + bands + " bands.",
                    "Take the one that you mean: gdal_translate -b 1 in.tif out.tif");
        }
        return hasAlpha;
    }

    private static Optional<GeoTransform> placement(TiffDirectory tags) {
        if (tags.count(Tag.PIXEL_SCALE) > 0 && tags.count(Tag.TIEPOINTS) > 0) {
            double stepX = tags.number(Tag.PIXEL_SCALE, 0);
            double stepY = tags.number(Tag.PIXEL_SCALE, 1);
            if (stepY < 0) {
                throw new InputException(
                        tags.at(),
                        "The height of the cells is negative, so programs disagree on which side is north.",
                        "Check the map in a GIS, and save it again: gdal_translate in.tif out.tif");
            }
            IntToDoubleFunction tie = index -> tags.number(Tag.TIEPOINTS, index);
            return Optional.of(new GeoTransform(
                    tie.applyAsDouble(3) - tie.applyAsDouble(0) * stepX,
                    stepX,
                    0,
                    tie.applyAsDouble(4) + tie.applyAsDouble(1) * stepY,
                    0,
                    -stepY));
        }
        if (tags.count(Tag.TRANSFORMATION) == 0) {
            return Optional.empty();
        }
        double[] matrix = new double[16];
        Arrays.setAll(matrix, index -> tags.number(Tag.TRANSFORMATION, index));
        return Optional.of(new GeoTransform(matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]));
    }

    private static BandScaling meaning(TiffDirectory tags) {
        String metadata = tags.text(Tag.GDAL_METADATA).orElse("");
        return BandScaling.parse(
                tags.at(),
                tags.text(Tag.GDAL_NODATA),
                item(metadata, "scale"),
                item(metadata, "offset"),
                item(metadata, "unittype"));
    }

    private static Optional<String> item(String metadata, String role) {
        return ITEM.matcher(metadata)
                .results()
                .filter(item ->
                        item.group(1).contains("sample=\"0\"") && item.group(1).contains("role=\"" + role + "\""))
                .map(item -> item.group(2))
                .findFirst();
    }

    /** With a system of heights, GDAL keeps the scale and the offset as the third axis of the placement. */
    private static BandScaling heightScale(TiffDirectory tags, GeoKeys keys) {
        if (keys.code(GeoKeys.VERTICAL) == 0
                || tags.count(Tag.PIXEL_SCALE) < 3
                || tags.count(Tag.TIEPOINTS) < 6
                || tags.number(Tag.PIXEL_SCALE, 2) == 0) {
            return BandScaling.PLAIN;
        }
        double scale = tags.number(Tag.PIXEL_SCALE, 2);
        return new BandScaling(
                null, scale, tags.number(Tag.TIEPOINTS, 5) - tags.number(Tag.TIEPOINTS, 2) * scale, null);
    }
}
