package org.windlass.demo;

import java.math.BigDecimal;
import java.time.LocalDateTime;

/** Numbers and times as the files hold them, whatever the locale. */
final class Text {
    private Text() {}

    static String fixed(double value, int decimals) {
        long scale = 1;
        for (int i = 0; i < decimals; i++) {
            scale *= 10;
        }
        return BigDecimal.valueOf(StrictMath.round(value * scale), decimals).toPlainString();
    }

    /** Such as 2022-01-31 23:50. */
    static String stamp(LocalDateTime time) {
        return time.toString().replace('T', ' ');
    }

    /** The nearest whole degree from 0 to 359. */
    static int bearing(double degrees) {
        return StrictMath.floorMod(StrictMath.round(degrees), 360);
    }
}
