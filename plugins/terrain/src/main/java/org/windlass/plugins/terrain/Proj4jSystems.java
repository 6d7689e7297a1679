package org.windlass.plugins.terrain;

import java.util.NoSuchElementException;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.pf4j.Extension;
import org.windlass.api.site.Projection;
import org.windlass.api.stage.CoordinateSystems;

/** Map projections from proj4j and its copy of the EPSG registry. Datums are shifted by parameters, never by grids. */
@Extension
public final class Proj4jSystems implements CoordinateSystems {
    @Override
    public String id() {
        return "proj4j";
    }

    @Override
    public String description() {
        return "Maps in metres, by EPSG code or PROJ string, through proj4j.";
    }

    @Override
    public Projection projection(String definition) {
        String[] parameters = ProjParameters.of(definition);
        CoordinateReferenceSystem map;
        try {
            map = new CRSFactory().createFromParameters(definition, parameters);
        } catch (Proj4jException | IllegalArgumentException | NoSuchElementException e) {
            throw ProjParameters.refusal(
                    definition,
                    "cannot be used (" + e.getMessage() + ")",
                    "Correct it, or convert the positions to the site's UTM zone and give that zone's EPSG code.");
        }
        return new MapProjection(definition, map);
    }
}
