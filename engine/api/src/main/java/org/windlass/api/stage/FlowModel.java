package org.windlass.api.stage;

import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.Configurable;
import org.windlass.api.Findings;
import org.windlass.api.site.Ground;
import org.windlass.api.site.Point;
import org.windlass.api.wind.Sectors;

/** Carries the wind from a mast to other points. */
public interface FlowModel<O extends Record> extends Configurable<O> {
    /** One way from where the wind is known to where it is wanted. */
    record Route(Point from, Point to) {}

    /**
     * What happens to the wind along a route, for equal sectors of its direction at the start. The first sector is
     * centred on north.
     *
     * @param turningDeg clockwise
     */
    record Transfer(Column speedRatio, Column turningDeg) {
        /** The same wind at both ends. */
        public static final Transfer NONE = new Transfer(Column.of(1), Column.of(0));

        public Transfer {
            int sectors = speedRatio.size();
            if (sectors == 0
                    || turningDeg.size() != sectors
                    || turningDeg.present().filter(Double::isFinite).count() != sectors
                    || speedRatio
                                    .present()
                                    .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                                    .count()
                            != sectors) {
                throw new IllegalArgumentException("Each sector needs a positive speed ratio and a finite turning");
            }
        }

        public double speedRatioAt(double directionDeg) {
            return speedRatio.get(sectorOf(directionDeg));
        }

        public double turningDegAt(double directionDeg) {
            return turningDeg.get(sectorOf(directionDeg));
        }

        private int sectorOf(double directionDeg) {
            return speedRatio.size() == 1 ? 0 : new Sectors(speedRatio.size()).indexOf(directionDeg);
        }
    }

    /** Gives one transfer per route, in order. */
    List<Transfer> carry(List<Route> routes, Ground ground, O options, Findings findings);
}
