package org.windlass.plugins.quality;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;

/**
 * Flags a cup while it stands behind the mast and a partner in free wind can take its place.
 *
 * <p>Without a partner the record is kept: a height that lacks a whole sector has a worse mean and rose than one that reads low in it.
 */
@Extension
public final class TowerShadowRule implements QualityRule<TowerShadowRule.Options> {
    private static final double MOST_MISALIGNED_DEG = 15;

    /** A shadow takes about a tenth of the speed, so that this share of records lowers the mean by 0.1 %. */
    private static final double NOTABLE_SHARE = 0.01;

    public record Options(
            @Option(
                    doc = "How far the shadow reaches to either side of the direction opposite the boom.",
                    byDefault = "30",
                    min = 1,
                    max = 90)
            double halfWidthDeg,

            @Option(
                    doc =
                            "Whether to flag a shadowed cup even if no other can take its place. That cuts a sector out of its height.",
                    byDefault = "false")
            boolean withoutPartner) {}

    @Override
    public String id() {
        return "tower-shadow";
    }

    @Override
    public String description() {
        return "Flags a cup in the lee of the mast, where another at its height stands in free wind.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Flags> check(Series series, Options options, Findings findings) {
        if (series.time().stepS() > Records.HOUR_S) {
            return notRun("a mean direction over more than an hour does not show when a cup was shadowed", findings);
        }
        if (series.channels(Quantity.DIRECTION).stream()
                .allMatch(vane -> vane.values().count() == 0)) {
            return notRun("there is no direction", findings);
        }
        Map<String, Lee> lees = new HashMap<>();
        series.channels(Quantity.SPEED)
                .forEach(cup -> lees.put(cup.name(), Lee.of(series, cup, options.halfWidthDeg())));
        if (lees.values().stream().noneMatch(lee -> lee.shadow().known())) {
            return notRun("no cup has a boom_deg, and no pair of cups shows a clear shadow", findings);
        }

        List<Flags> flags = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        for (Channel cup : series.channels(Quantity.SPEED)) {
            Shadow shadow = requireNonNull(lees.get(cup.name())).shadow();
            if (shadow.known()) {
                reportBearing(series, cup, shadow, findings);
                flags.add(new Flags(cup.name(), shadowed(series, cup, lees, options, findings)));
            } else {
                unknown.add(cup.name());
            }
        }
        if (!unknown.isEmpty()) {
            findings.info("Tower shadow is not flagged for " + Words.list(unknown)
                    + ", for want of a boom_deg or a clear shadow against a partner.");
        }
        return flags;
    }

    private static List<Flags> notRun(String reason, Findings findings) {
        findings.info("The tower-shadow rule was not run, because " + reason + ".");
        return List.of();
    }

    private static BitSet shadowed(
            Series series, Channel cup, Map<String, Lee> lees, Options options, Findings findings) {
        Column speedMs = cup.values();
        Lee own = requireNonNull(lees.get(cup.name()));
        BitSet replaced = new BitSet();
        for (Channel partner : Cups.partners(series, cup)) {
            replaced.or(requireNonNull(lees.get(partner.name())).free());
        }
        BitSet flagged = options.withoutPartner() ? own.behind() : Records.both(own.behind(), replaced);
        int kept = own.behind().cardinality() - flagged.cardinality();
        if (kept > 0) {
            double share = (double) kept / speedMs.count();
            String message = cup.name() + " keeps " + Words.count(kept, "record") + " (" + Words.percent(share)
                    + ") in the mast's shadow, because no cup at its height stands in free wind then.";
            if (share >= NOTABLE_SHARE) {
                findings.warning(
                        message
                                + " They read low, which lowers its mean and distorts the shear. To leave them out, set without_partner: true on the rule tower-shadow, and fill the gaps from another height.");
            } else {
                findings.info(message);
            }
        }
        int blind = own.blind().cardinality();
        if (blind >= NOTABLE_SHARE * speedMs.count() && blind > 0) {
            findings.info(cup.name() + " has " + Words.count(blind, "record")
                    + " without a direction, in which tower shadow cannot be flagged.");
        }
        return flagged;
    }

    private static void reportBearing(Series series, Channel cup, Shadow shadow, Findings findings) {
        boolean stated = cup.boomDeg() != null;
        double seenDeg = (stated ? Shadow.seen(series, cup) : shadow).centreDeg();
        if (Double.isNaN(seenDeg)) {
            return;
        }
        String seen = cup.name() + " reads low against its partner in wind from " + Words.plain(seenDeg) + "°";
        String boom = Words.plain(Directions.normalise(seenDeg + 180)) + "°";
        if (!stated) {
            findings.assumption(
                    seen + ", so its boom is taken to point to " + boom + ". Give boom_deg if you know it.");
        } else if (Math.abs(Directions.wrap(seenDeg - shadow.centreDeg())) > MOST_MISALIGNED_DEG) {
            findings.warning(seen + ", as on a boom that points to " + boom
                    + ", but its boom_deg puts the shadow at " + Words.plain(shadow.centreDeg())
                    + "°. The wrong records may be flagged. Check boom_deg and the vane's north mark.");
        }
    }
}
