package org.windlass.core.longterm;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.WindSeries;
import org.windlass.host.options.Choice;
import org.windlass.io.text.Stamps;
import org.windlass.stats.Gaps;

/** A planned method, ready to take the site's wind at one height to the long term. It may be used from several threads. */
final class Predictor {
    /** {@code period} has a record for each time that the wind stands for. */
    record Prediction(WindSeries wind, WindSeries period) {}

    private final WindSeries site;
    private final McpMethod.Pairing pairing;
    private final Choice<McpMethod<?>> mcp;
    private final McpMethod.Fitter fitter;
    private final @Nullable Fragments fragments;

    Predictor(WindSeries site, McpMethod.Pairing pairing, Choice<McpMethod<?>> mcp, McpMethod.Fitter fitter) {
        this.site = site;
        this.pairing = pairing;
        this.mcp = mcp;
        this.fitter = fitter;
        fragments =
                Fragments.areNeeded(site.time(), pairing.site().time()) ? new Fragments(site, pairing.site()) : null;
    }

    McpMethod.Pairing pairing() {
        return pairing;
    }

    /** {@code learnt} is the pairing's site, or a part of it. */
    Prediction predict(WindSeries learnt, Findings findings) {
        WindSeries longTerm = pairing.longTerm();
        McpMethod.Relation relation = mcp.call(unused -> fitter.fit(learnt, pairing.concurrent(), findings));
        WindSeries given = mcp.call(unused -> relation.predict(longTerm, findings));
        if (mcp.call(unused -> relation.keepsMeasuredRecords())) {
            mcp.installed()
                    .require(
                            given.time().equals(learnt.time())
                                    && given.speedMs().mean() > 0
                                    && IntStream.range(0, given.time().size())
                                            .allMatch(i -> given.speedMs().has(i)
                                                    || !learnt.speedMs().has(i)
                                                    || !pairing.concurrent()
                                                            .speedMs()
                                                            .has(i)),
                            "a speed for each of the site's concurrent records");
            return new Prediction(
                    site.time().stepS() < given.time().stepS()
                            ? Fragments.rescaled(site, pairing.site(), given.speedMs())
                            : atHeight(given),
                    longTerm);
        }
        mcp.installed().require(Gaps.areTheSame(given, longTerm), "a speed for each of the reference's");
        WindSeries predicted = atHeight(given);
        if (fragments == null) {
            return new Prediction(predicted, predicted);
        }
        findings.info(
                "The reference gives means over " + Stamps.step(longTerm.time().stepS())
                        + ". Each takes the course of a like span that the mast measured, so the long-term series has the site's distribution, but its single records mean nothing.");
        // A month's mean direction says too little of its rose to turn that by it.
        boolean turned = !longTerm.time().isMonthly() && longTerm.directionDeg().count() > 0;
        return new Prediction(fragments.detail(predicted, turned), predicted);
    }

    private WindSeries atHeight(WindSeries wind) {
        return wind.heightM() == site.heightM()
                ? wind
                : new WindSeries(site.heightM(), wind.time(), wind.speedMs(), wind.directionDeg());
    }
}
