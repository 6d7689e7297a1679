package org.windlass.plugins.linearflow;

import java.util.List;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Raster;
import org.windlass.api.stage.FlowModel;
import org.windlass.plugins.linearflow.hills.Hills;
import org.windlass.plugins.linearflow.surface.Surface;

/**
 * The wind atlas method. The effects of hills, roughness, forest and obstacles are taken out of the wind at the mast,
 * the wind aloft is taken to be the same across the site, and the effects at each point are put in.
 *
 * @see "Troen and Petersen (1989), European Wind Atlas"
 */
@Extension
public final class LinearFlow implements FlowModel<LinearFlow.Options> {
    private static final double USUAL_LATITUDE_DEG = 50;

    public record Options(
            @Option(
                    doc =
                            "The mean heat flux from land to the air. Below zero the air is stable, and the wind grows faster with height.",
                    byDefault = "-40",
                    min = -100,
                    max = 100)
            double heatFluxWM2,

            @Option(
                    doc =
                            "The swing of the heat flux from land to the air, as a root mean square. With this and heat_flux_w_m2 at 0, the air over land is neutral.",
                    byDefault = "100",
                    min = 0,
                    max = 200)
            double heatFluxRmsWM2,

            @Option(doc = "The mean heat flux from water to the air.", byDefault = "-8", min = -50, max = 100)
            double seaHeatFluxWM2,

            @Option(
                    doc = "The swing of the heat flux from water to the air, as a root mean square.",
                    byDefault = "30",
                    min = 0,
                    max = 100)
            double seaHeatFluxRmsWM2,

            @Option(
                    doc =
                            "Whether every turbine and probe gets the table of the ground's effects by sector, as each mast does.",
                    byDefault = "false")
            boolean siteEffects) {
        Stability.Flux land() {
            return new Stability.Flux(heatFluxWM2, heatFluxRmsWM2);
        }

        Stability.Flux sea() {
            return new Stability.Flux(seaHeatFluxWM2, seaHeatFluxRmsWM2);
        }
    }

    @Override
    public String id() {
        return "linear";
    }

    @Override
    public String description() {
        return "The wind atlas method, for gentle hills, roughness, forest and obstacles (Troen and Petersen 1989).";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Flow prepare(Setting setting, Options options, Findings findings) {
        Landscape landscape = setting.landscape();
        Surface surface =
                new Surface(roughnessM(landscape, findings), landscape.canopyHeightM(), landscape.obstacles());
        List<Landmark> landmarks = Stream.concat(setting.masts().stream(), setting.targets().stream())
                .toList();
        Reach reach = new Reach(surface, landscape.obstacles());
        reach.check(landmarks, findings);
        Steepness steepness = new Steepness(setting, findings);
        // A resource map is left out, so that it does not move the energy.
        double landM = surface.landRoughnessM(
                landmarks.isEmpty()
                        ? setting.area()
                        : Extent.of(landmarks.stream()
                                .map(landmark -> landmark.point().position())
                                .toList()));
        if (landscape.elevationM().lattice().cells() > 1) {
            findings.info("The flow over the hills is solved in cells of "
                    + Words.plain(landscape.elevationM().lattice().stepX())
                    + " m, with the site's mean roughness length of " + Words.fixed(landM, 4) + " m.");
        }
        return new SiteFlow(
                reach,
                steepness,
                surface,
                new Hills(landscape.elevationM(), landM, setting.area(), setting.progress()),
                options,
                latitudeDeg(landscape, findings),
                options.siteEffects() ? setting.targets() : List.of());
    }

    private static Raster roughnessM(Landscape landscape, Findings findings) {
        if (landscape.roughnessM() != null) {
            return landscape.roughnessM();
        }
        findings.warning(
                "The ground has no roughness, so the flow model takes " + Landscape.USUAL_ROUGHNESS_M
                        + " m, as for open fields. Forest, towns or water would change the wind by several percent. Give terrain.roughness.");
        return Raster.uniform(Landscape.USUAL_ROUGHNESS_M);
    }

    private static double latitudeDeg(Landscape landscape, Findings findings) {
        Double givenDeg = landscape.latitudeDeg();
        if (givenDeg == null) {
            findings.warning(
                    "The site has no latitude, so the flow model takes 50° north. Elsewhere, stability and the turning behind a coast differ. Give crs or latitude_deg.");
            return USUAL_LATITUDE_DEG;
        }
        if (Math.abs(givenDeg) < DragLaw.LEAST_LATITUDE_DEG) {
            findings.warning(
                    "The geostrophic drag law fails near the equator, so it is taken at a latitude of 10°. The effect of distant changes of roughness is uncertain. Measure where the ground is like the turbines'.");
        }
        return givenDeg;
    }
}
