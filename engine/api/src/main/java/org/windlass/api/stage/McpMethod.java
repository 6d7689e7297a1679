package org.windlass.api.stage;

import org.windlass.api.Configurable;
import org.windlass.api.Findings;
import org.windlass.api.wind.WindSeries;

/** Measure-correlate-predict: learns the site's wind from a reference, and predicts it over the long term. */
public interface McpMethod<O extends Record> extends Configurable<O> {
    /** A fitted relation between reference and site. */
    interface Relation {
        /** The site's wind on the reference's time axis, with a speed wherever the reference has one. */
        WindSeries predict(WindSeries reference, Findings findings);
    }

    /** Both series lie on one time axis. The records in which both have a speed are the ones to learn from. */
    Relation fit(WindSeries site, WindSeries reference, O options, Findings findings);
}
