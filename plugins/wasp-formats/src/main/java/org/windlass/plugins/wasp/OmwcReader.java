package org.windlass.plugins.wasp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.Element;
import org.windlass.api.wind.WindClimate;

/** WAsP's observed wind climate as XML. Its bins end at their {@code UpperSpeedBound}, and the first starts at 0. */
@Extension
public final class OmwcReader implements ClimateReader {

    @Override
    public String id() {
        return "omwc";
    }

    @Override
    public String description() {
        return "WAsP's observed wind climate in XML (.omwc and .owc).";
    }

    @Override
    public Match recognise(DataFile file) {
        return XmlFormat.match(file, "RveaObservedWindClimate");
    }

    @Override
    public Climate read(DataFile file, Findings findings) {
        Element root = file.xml();
        List<Element> winds = new ArrayList<>(root.all("ObservedWind"));
        Bounds.check("The number of sectors", winds.size(), 1, ObservedClimate.MOST_SECTORS, root.location());
        XmlFormat.checkCount(root, "CountOfSectors", winds.size());
        winds.sort(Comparator.comparingDouble(XmlFormat::centreDeg));
        List<Double> centresDeg = winds.stream().map(XmlFormat::centreDeg).toList();
        List<WindClimate.Sector> sectors = new ArrayList<>();
        for (int s = 0; s < winds.size(); s++) {
            if (Math.abs(centresDeg.get(s) - centresDeg.get(0) - s * 360.0 / winds.size()) > XmlFormat.ROUNDING_DEG) {
                throw new InputException(
                        winds.get(s).location(),
                        "The sector at " + Words.plain(centresDeg.get(s)) + "° is not one of " + winds.size()
                                + " equal sectors.",
                        "Export the climate with equal sectors all round the compass.");
            }
            sectors.add(sector(s + 1, winds.get(s), file, findings));
        }
        ObservedClimate.requireWind(sectors, root.location());
        double total =
                sectors.stream().mapToDouble(WindClimate.Sector::frequency).sum();
        if (!ObservedClimate.addsUp(total, 1)) {
            ObservedClimate.warnOfSum(file, "the sectors' frequencies", total, 1, findings);
        }
        Element site = root.child("RveaAnemometerSiteDetails").orElse(root);
        return new Climate(
                Bounds.size("HeightAGL", XmlFormat.number(site, "HeightAGL").orElse(0.0), site.location()),
                centresDeg.get(0),
                sectors,
                ObservedClimate.place(
                        XmlFormat.number(site, "LatitudeDegrees").orElse(Double.NaN),
                        XmlFormat.number(site, "LongitudeDegrees").orElse(Double.NaN)));
    }

    private static WindClimate.Sector sector(int number, Element wind, DataFile file, Findings findings) {
        List<ObservedClimate.Bin> bins = wind.all("SpeedBin").stream()
                .map(bin -> new ObservedClimate.Bin(
                        bin.number("UpperSpeedBound"),
                        ObservedClimate.frequency(bin.number("Frequency"), bin.location()),
                        bin.location()))
                .toList();
        wind.child("SpeedFrequencyDistribution")
                .ifPresent(all -> XmlFormat.checkCount(all, "NumberOfBins", bins.size()));
        double sum = bins.stream().mapToDouble(ObservedClimate.Bin::share).sum();
        if (sum > 0 && !ObservedClimate.addsUp(sum, 1)) {
            ObservedClimate.warnOfSum(file, "the bins of sector " + number, sum, 1, findings);
        }
        return ObservedClimate.sector(
                number,
                ObservedClimate.frequency(wind.number("SectorFrequency"), wind.location()),
                bins,
                wind.location());
    }
}
