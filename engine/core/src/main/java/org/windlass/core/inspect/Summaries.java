package org.windlass.core.inspect;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.Heading;
import org.windlass.api.read.MastReader;
import org.windlass.api.read.Period;
import org.windlass.api.read.TurbineReader;
import org.windlass.api.read.Unit;
import org.windlass.api.results.Results;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.TurbineType;
import org.windlass.api.stage.DensityCorrection;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Histogram;
import org.windlass.api.wind.Statistic;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;
import org.windlass.core.clean.CleaningLog;
import org.windlass.core.clean.Means;
import org.windlass.core.read.TurbineFiles;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.Resource;
import org.windlass.core.series.Gauge;
import org.windlass.core.series.LoadedSeries;
import org.windlass.io.text.Stamps;
import org.windlass.stats.WeibullFits;

/** Works out the facts of a file's content. */
record Summaries(InspectKeys keys, Location file, Findings findings) {

    Facts of(Content content) {
        if (content instanceof Content.OfSeries series) {
            return of(series.loaded());
        }
        if (content instanceof Content.OfClimate climate) {
            return of(climate.climate());
        }
        if (content instanceof Content.OfTurbines turbines) {
            return ofTurbines(turbines.models());
        }
        if (content instanceof Content.OfLayout layout) {
            return new Facts.OfLayout(
                    Kind.LAYOUT,
                    layout.layout().crs(),
                    layout.layout().placements().stream()
                            .map(one -> new Facts.TurbineFacts(
                                    one.name(),
                                    one.position().xM(),
                                    one.position().yM(),
                                    one.hubHeightM(),
                                    one.type()))
                            .toList());
        }
        if (content instanceof Content.OfMasts masts) {
            return new Facts.OfMasts(
                    Kind.MAST_DESCRIPTION,
                    masts.masts().stream().map(Summaries::of).toList());
        }
        if (content instanceof Content.OfMap map) {
            return MapFacts.of(map, findings);
        }
        if (content instanceof Content.OfAreas areas) {
            return MapFacts.of(areas.areas());
        }
        if (content instanceof Content.OfAtlas atlas) {
            return MapFacts.of(atlas.atlas());
        }
        if (content instanceof Content.OfResources resources) {
            return MapFacts.of(resources.resources());
        }
        List<CleaningLog.Entry> entries = ((Content.OfLog) content).log().entries();
        return new Facts.OfLog(
                Kind.CLEANING_LOG,
                entries.size(),
                entries.stream().map(CleaningLog.Entry::sensor).distinct().toList(),
                entries.stream().map(CleaningLog.Entry::reason).distinct().toList());
    }

    private Facts of(LoadedSeries loaded) {
        TimeAxis time = loaded.series().time();
        if (!loaded.zoneKnown()) {
            findings.warning("The file does not say in which time zone its stamps are. A project must give time_zone.");
        }

        LongFunction<String> moment = epochS -> time.isMonthly()
                ? Instant.ofEpochSecond(epochS).toString().substring(0, 7)
                : Instant.ofEpochSecond(epochS).toString().replace("Z", loaded.zoneKnown() ? "Z" : "");
        return new Facts.OfSeries(
                Kind.SERIES,
                loaded.records(),
                time.stepS(),
                moment.apply(time.firstS()),
                moment.apply(time.endS()),
                loaded.zone() != null ? Stamps.zone(loaded.zone()) : loaded.zoneKnown() ? "UTC" : null,
                loaded.stamps(),
                loaded.place(),
                Stream.concat(
                                loaded.series().channels().parallelStream()
                                        .map(channel ->
                                                of(channel, loaded.gauges().get(channel.name()))),
                                loaded.others().entrySet().stream().map(other -> of(other.getKey(), other.getValue())))
                        .toList());
    }

    /** A channel that was made from components has no gauge. */
    private static Facts.ChannelFacts of(Channel channel, @Nullable Gauge gauge) {
        Unit unit = Unit.of(channel.measures()).get(0);
        DoubleSummaryStatistics values = channel.values().summary();
        Function<Statistic, @Nullable String> column = statistic -> gauge == null
                ? null
                : Optional.ofNullable(gauge.columns().get(statistic))
                        .map(Heading::text)
                        .orElse(null);
        return new Facts.ChannelFacts(
                channel.name(),
                channel.measures(),
                finite(channel.heightM()),
                (int) values.getCount(),
                finite(Means.shown(channel)),
                finite(unit.fromInternal(values.getMin())),
                finite(unit.fromInternal(values.getMax())),
                unit.symbol(),
                channel.boomDeg(),
                column.apply(Statistic.SD),
                column.apply(Statistic.MIN),
                column.apply(Statistic.MAX),
                column.apply(Statistic.AVAILABILITY),
                gauge != null && gauge.basis().compareTo(Gauge.Basis.FORMAT) > 0);
    }

    private static Facts.ChannelFacts of(String name, Column column) {
        DoubleSummaryStatistics values = column.summary();
        return new Facts.ChannelFacts(
                name,
                null,
                null,
                (int) values.getCount(),
                values.getCount() == 0 ? null : finite(values.getAverage()),
                finite(values.getMin()),
                finite(values.getMax()),
                null,
                null,
                null,
                null,
                null,
                null,
                false);
    }

    private static Facts of(ClimateReader.Climate read) {
        WindClimate climate = read.at(requireNonNullElse(read.heightM(), Double.NaN));
        Resource resource = Resource.of(climate);
        List<Results.RoseSector> rose = resource.rose();
        return new Facts.OfClimate(
                Kind.CLIMATE,
                read.heightM(),
                resource.meanSpeedMs(),
                new FreeWind(resource, FlowModel.Transfer.NONE).powerDensityWM2(PowerCurve.STANDARD_DENSITY_KG_M3),
                read.place(),
                IntStream.range(0, rose.size())
                        .mapToObj(s -> {
                            Results.RoseSector sector = rose.get(s);
                            Optional<Weibull> fit = Optional.of(
                                            climate.sectors().get(s).speed())
                                    .filter(unused -> sector.meanSpeedMs() != null)
                                    .flatMap(speed -> speed instanceof Histogram bins
                                            ? WeibullFits.wasp(bins)
                                            : Optional.of((Weibull) speed));
                            return new Facts.SectorFacts(
                                    sector.centreDeg(),
                                    sector.frequencyPercent(),
                                    sector.meanSpeedMs(),
                                    fit.map(Weibull::scaleMs).orElse(null),
                                    fit.map(Weibull::shape).orElse(null));
                        })
                        .toList());
    }

    private Facts ofTurbines(List<TurbineReader.Model> models) {
        boolean chosen = keys.curves().model() != null || models.size() == 1;
        if (!chosen) {
            findings.warning(
                    "The file holds " + models.size() + " turbines, and the first is shown. Choose with model.");
        }
        TurbineReader.Model model = chosen ? TurbineFiles.model(models, keys.curves(), file) : models.get(0);
        List<PowerCurve> curves = TurbineFiles.curves(model, keys.curves(), file, findings);
        PowerCurve nearest = new TurbineType(model.name(), Double.NaN, curves).curve();
        PowerCurve standard = nearest.airDensityKgM3() == PowerCurve.STANDARD_DENSITY_KG_M3
                ? nearest
                : keys.densityCorrection().call(method -> inStandardAir(method, nearest));
        return new Facts.OfTurbine(
                Kind.TURBINE,
                model.name(),
                model.rotorDiameterM(),
                model.hubHeightM(),
                standard.ratedKw(),
                curves.stream().map(PowerCurve::airDensityKgM3).toList(),
                named(TurbineFiles.modes(model).stream()),
                named(models.stream().map(TurbineReader.Model::name)),
                standard.rows());
    }

    private <O extends Record> PowerCurve inStandardAir(DensityCorrection<O> method, PowerCurve curve) {
        findings.info(
                "The curve is adapted to 1.225 kg/m³ from the table for " + Words.plain(curve.airDensityKgM3()) + ".");
        // The rotor's size may be unknown, and plays no part in this.
        return method.correct(
                new TurbineType("", Double.NaN, curve),
                PowerCurve.STANDARD_DENSITY_KG_M3,
                keys.densityCorrection().optionsOf(method),
                findings);
    }

    private static Facts.MastFacts of(MastReader.Description mast) {
        return new Facts.MastFacts(
                mast.name(),
                mast.place(),
                mast.zone() == null ? null : Stamps.zone(mast.zone()),
                mast.stamps(),
                mast.sensors().stream()
                        .map(sensor -> {
                            Optional<Period> period = Optional.ofNullable(sensor.period());
                            return new Facts.SensorFacts(
                                    sensor.column(),
                                    sensor.measures(),
                                    sensor.heightM(),
                                    sensor.boomDeg(),
                                    period.map(Period::from)
                                            .map(Object::toString)
                                            .orElse(null),
                                    period.map(Period::until)
                                            .map(Object::toString)
                                            .orElse(null));
                        })
                        .toList());
    }

    private static List<String> named(Stream<String> names) {
        return names.filter(name -> !name.isEmpty()).toList();
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
