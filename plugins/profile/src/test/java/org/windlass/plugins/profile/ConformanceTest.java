package org.windlass.plugins.profile;

import org.junit.jupiter.api.Nested;
import org.windlass.api.NoOptions;
import org.windlass.plugins.profile.auto.AutoProfile;
import org.windlass.plugins.profile.log.LogLaw;
import org.windlass.plugins.profile.log.Wieringa;
import org.windlass.plugins.profile.power.PowerLaw;
import org.windlass.plugins.profile.power.TurbulenceLaw;
import org.windlass.plugins.profile.stability.MoninObukhov;
import org.windlass.testkit.ProfileModelConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfAutoProfile extends ProfileModelConformance<AutoProfile.Options> {
        OfAutoProfile() {
            super(new AutoProfile(), "{}");
        }
    }

    @Nested
    class OfJustusMikhail extends ProfileModelConformance<NoOptions> {
        OfJustusMikhail() {
            super(new JustusMikhail(), "{}");
        }
    }

    @Nested
    class OfLogLaw extends ProfileModelConformance<LogLaw.Options> {
        OfLogLaw() {
            super(new LogLaw(), "{}");
        }
    }

    @Nested
    class OfMoninObukhov extends ProfileModelConformance<MoninObukhov.Options> {
        OfMoninObukhov() {
            super(new MoninObukhov(), "{}");
        }
    }

    @Nested
    class OfNoProfile extends ProfileModelConformance<NoOptions> {
        OfNoProfile() {
            super(new NoProfile(), "{}");
        }
    }

    @Nested
    class OfPowerLaw extends ProfileModelConformance<PowerLaw.Options> {
        OfPowerLaw() {
            super(new PowerLaw(), "{}");
        }
    }

    @Nested
    class OfTurbulenceLaw extends ProfileModelConformance<TurbulenceLaw.Options> {
        OfTurbulenceLaw() {
            super(new TurbulenceLaw(), "{}");
        }
    }

    @Nested
    class OfWieringa extends ProfileModelConformance<Wieringa.Options> {
        OfWieringa() {
            super(new Wieringa(), "{mast_roughness_m: 0.1}");
        }
    }
}
