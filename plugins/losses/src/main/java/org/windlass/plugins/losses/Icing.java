package org.windlass.plugins.losses;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Inline;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Plant;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.TimeAxis;

/** The loss of the IEA ice classes that match the time for which the mast's instruments were iced. */
@Extension
public final class Icing implements LossModel<Icing.Options> {
    private static final double FROST_K = 274.25;
    private static final double MOST_USUAL_BLANK = 0.005;
    private static final double MOST_FROST_WITHOUT_ICE = 0.05;
    private static final int HOUR_S = 3600;
    private static final String RULE = "icing";
    private static final Pattern ICE = Pattern.compile("(?i)\\b(ice|iced|icing)\\b");

    public record Options(
            @Option(
                    doc =
                            "The share of the year with iced instruments. Without it, that which the cleaning of the mast found.",
                    min = 0,
                    max = 100)
            @Nullable
            Double instrumentIcingPercent,

            @Inline Affected affected) {}

    @Override
    public String id() {
        return "icing";
    }

    @Override
    public String description() {
        return "The loss to ice on unheated blades, from the mast's icing time and the IEA ice classes.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<LossCategory> category() {
        return Optional.of(LossCategory.ENVIRONMENTAL);
    }

    @Override
    public Loss prepare(Plant plant, Options options, Findings findings) {
        Double given = options.instrumentIcingPercent();
        double icingPercent = given != null ? given : measuredPercent(plant, findings);
        List<IceClass> classes = IceClass.matching(icingPercent);
        double lossPercent = classes.stream()
                .mapToDouble(one -> one.lossPercent(icingPercent))
                .average()
                .orElseThrow();
        findings.info("Instruments that are iced for " + Words.fixed(icingPercent, 1)
                + " % of the year mean IEA ice class "
                + classes.stream().map(one -> String.valueOf(one.number())).collect(Collectors.joining(" or "))
                + ", with a loss of "
                + Words.plain(classes.get(0).leastLoss()) + " to "
                + Words.plain(classes.get(classes.size() - 1).mostLoss()) + " %. "
                + Words.fixed(lossPercent, 2) + " % is taken, for blades without heating.");
        return options.affected().losing(lossPercent / 100, plant);
    }

    private static double measuredPercent(Plant plant, Findings findings) {
        Needs.records(plant, "The icing time");
        Plant.Campaign campaign = plant.campaigns().stream()
                .filter(one -> !iced(one).isEmpty()
                        || (one.rules().contains(RULE)
                                && one.cleaned().time().stepS() <= HOUR_S
                                && !one.cleaned().heightsM(Quantity.TEMPERATURE).isEmpty()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "No mast of the turbines was searched for ice, which needs a thermometer, records of an hour or less, and the quality rule icing.",
                        "Add those, or give instrument_icing_percent."));
        TimeAxis time = campaign.cleaned().time();
        BitSet iced = iced(campaign);
        List<Channel> cups = campaign.cleaned().channels(Quantity.SPEED);
        Column flags = Column.generate(
                time.size(),
                i -> iced.get(i)
                        ? 1
                        : cups.stream().anyMatch(cup -> cup.values().has(i)) ? 0 : Double.NaN);
        Seasons seasons = Seasons.of(time, flags);
        if (!seasons.balanced()) {
            throw new InputException(
                    campaign.mast() + " did not measure in all months, so its icing time does not stand for a year.",
                    "Give instrument_icing_percent.");
        }
        campaign.cleaned()
                .nearestHeightM(Quantity.TEMPERATURE, 0)
                .map(heightM -> campaign.cleaned().at(Quantity.TEMPERATURE, heightM))
                .ifPresent(kelvin -> {
                    double blank = (double) IntStream.range(0, time.size())
                                    .filter(i -> !flags.has(i) && kelvin.get(i) < FROST_K)
                                    .count()
                            / time.size();
                    if (blank > MOST_USUAL_BLANK) {
                        findings.warning(
                                campaign.mast() + " has no wind in frost for " + Words.percent(blank)
                                        + " of its time, which does not count as icing. If its iced records were removed beforehand, the loss is far too small: give instrument_icing_percent.");
                    }
                    double frost = kelvin.map(one -> one < FROST_K ? 1 : 0).mean();
                    if (iced.isEmpty() && frost > MOST_FROST_WITHOUT_ICE) {
                        findings.warning(
                                campaign.mast() + " has frost for " + Words.percent(frost)
                                        + " of its time and shows no ice, so the loss is nil. A reanalysis, a lidar and heated sensors cannot show it. For those, give instrument_icing_percent.");
                    }
                });
        findings.assumption("The icing time is that in which any cup or vane of " + campaign.mast() + " was iced, over "
                + Words.fixed(time.years(flags.count()), 1)
                + " years. It is not corrected to the long term, nor to the height of the rotors.");
        return Math.min(100, 100 * flags.mean(seasons.weights()));
    }

    private static BitSet iced(Plant.Campaign campaign) {
        TimeAxis time = campaign.cleaned().time();
        BitSet records = new BitSet();
        campaign.flags().stream()
                .filter(period -> period.kind() != FlaggedPeriod.Kind.FILLED
                        && ICE.matcher(period.reason()).find())
                .forEach(period -> records.set(time.indexFrom(period.fromS()), time.indexFrom(period.untilS())));
        return records;
    }
}
