package org.windlass.plugins.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.MapReader;
import org.windlass.plugins.raster.grid.BandScaling;
import org.windlass.plugins.raster.grid.Grid;
import org.windlass.plugins.raster.grid.GridSheet;
import org.windlass.plugins.raster.grid.HeightUnit;
import org.windlass.plugins.raster.grid.Sidecars;
import org.windlass.plugins.raster.grid.Signature;

/** What the formats share: each file holds one grid, may lie in a zip archive, and may have sidecars. */
abstract class GridReader implements MapReader {
    private static final int ZIP_DIRECTORY_BYTES = 1 << 16;

    /** How the names of the format's files end, in lower case. It only spares other archives from being unpacked. */
    abstract String extension();

    abstract Match judge(DataFile file);

    abstract Grid read(DataFile file, Sidecars sidecars, Findings findings);

    @Override
    public Match recognise(DataFile file) {
        if (!isZip(file)) {
            return judge(file);
        }
        try {
            return grids(file).isEmpty() ? Match.NONE : Match.LIKELY;
        } catch (InputException unreadable) {
            return Match.NONE;
        }
    }

    @Override
    public Optional<Sheet> open(DataFile given, Layer layer, Findings findings) {
        DataFile file = isZip(given) ? onlyGrid(given) : given;
        Sidecars sidecars = new Sidecars(file);
        Grid grid = read(file, sidecars, findings);
        BandScaling meaning = sidecars.meaning().or(grid.meaning());
        double unit = layer == Layer.ELEVATION
                ? HeightUnit.metres(file, meaning.unit(), grid.system(), sidecars, findings)
                : 1;
        return Optional.of(new GridSheet(file.at(0), grid, sidecars, meaning, unit));
    }

    private static boolean isZip(DataFile file) {
        return Signature.starts(file, "PK\3\4");
    }

    private List<DataFile> grids(DataFile archive) {
        ByteBuffer bytes = archive.bytes();
        String directory = ISO_8859_1
                .decode(bytes.position(Math.max(0, bytes.limit() - ZIP_DIRECTORY_BYTES)))
                .toString();
        return directory.toLowerCase(Locale.ROOT).contains(extension())
                ? archive.members().stream()
                        .filter(member -> !member.name().matches("(?i).*\\.(msk|ovr)"))
                        .filter(member -> judge(member) != Match.NONE)
                        .toList()
                : List.of();
    }

    private DataFile onlyGrid(DataFile archive) {
        List<DataFile> grids = grids(archive);
        if (grids.size() != 1) {
            throw new InputException(
                    archive.at(0),
                    "The archive holds " + Words.count(grids.size(), "grid") + ".",
                    "Unpack it, or name one file after a #, as in maps.zip#height" + extension() + ".");
        }
        return grids.get(0);
    }
}
