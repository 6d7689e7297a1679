package org.windlass.plugins.reanalysis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.SeriesReader;
import org.windlass.plugins.reanalysis.netcdf.Budget;
import org.windlass.plugins.reanalysis.netcdf.Contents;

/** A zip archive of NetCDF files that share their times, as the Climate Data Store gives for variables of several kinds. */
final class Bundle {
    private static final int HEAD_BYTES = 1 << 16;

    private Bundle() {}

    /** Whether a NetCDF file begins near the start of a zip archive. */
    static boolean holdsNetcdf(ByteBuffer bytes) {
        byte[] head = new byte[Math.min(bytes.limit(), HEAD_BYTES)];
        bytes.get(0, head);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(head), ISO_8859_1)) {
            while (zip.getNextEntry() != null) {
                if (Contents.isNetcdf(ByteBuffer.wrap(zip.readNBytes(8)))) {
                    return true;
                }
            }
            return false;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Passes over members without a useful variable, such as those of rain or waves. */
    static Extract read(DataFile archive, SeriesReader.Request request, Budget budget, Findings findings) {
        Extract all = null;
        for (DataFile member : archive.members()) {
            if (!Contents.isNetcdf(member.bytes())) {
                continue;
            }
            try {
                Contents contents = Contents.of(member.bytes(), budget);
                if (contents.variables().stream()
                        .anyMatch(variable -> Kind.of(variable).isPresent())) {
                    Extract one = Extract.of(contents, request, budget, findings);
                    all = all == null ? one : joined(all, one);
                }
            } catch (InputException e) {
                throw e.orAt(member.at(0));
            }
        }
        if (all == null) {
            throw new InputException(
                    "This is no NetCDF file, nor an archive with one that holds wind, temperature or pressure.",
                    "Check that it is the right file.");
        }
        return all;
    }

    private static Extract joined(Extract first, Extract next) {
        String remedy = "Unpack the archive and name its files, or name one of them after a #.";
        if (!first.stampsS().equals(next.stampsS()) || first.stamps() != next.stamps()) {
            throw new InputException("The NetCDF files in the archive differ in their times.", remedy);
        }
        if (!Objects.equals(first.place(), next.place())) {
            throw new InputException("The NetCDF files in the archive differ in their grids.", remedy);
        }
        return new Extract(
                first.stampsS(),
                first.stamps(),
                first.place(),
                first.nodes(),
                Stream.concat(first.lines().stream(), next.lines().stream()).toList());
    }
}
