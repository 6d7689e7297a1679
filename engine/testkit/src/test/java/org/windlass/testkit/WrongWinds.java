package org.windlass.testkit;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.NoOptions;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.Projection;
import org.windlass.api.stage.CoordinateSystems;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindSeries;

/** Faults of the methods from the map to the wind at the hubs. */
final class WrongWinds {
    private static final double METRES_A_DEGREE = 111_200;

    private record Plate(double unitsADegree, double slipDeg, boolean longitudeFirst, boolean refuses) {}

    private static final Plate SOUND_MAP = new Plate(METRES_A_DEGREE, 0, true, true);

    private WrongWinds() {}

    static List<Fault> faults() {
        ProfileModel.Profile sound = (mast, heightM, findings) -> sheared(mast, heightM, 0.2);
        UnaryOperator<WindSeries> scaled = wind -> with(wind, wind.speedMs().map(speedMs -> 1.2 * speedMs));
        IntFunction<FlowModel.Transfer> same = call -> FlowModel.Transfer.NONE;
        return List.of(
                ofMap("comesBackToTheSamePlace", new Plate(METRES_A_DEGREE, 0.001, true, true)),
                ofMap("mapsInMetresWithYToTheNorth", new Plate(METRES_A_DEGREE / 0.3048, 0, true, true)),
                ofMap("transformsWithTheLongitudeFirst", new Plate(METRES_A_DEGREE, 0, false, true)),
                ofMap("refusesAnUnknownSystem", new Plate(METRES_A_DEGREE, 0, true, false)),
                ofRule("flagsOnlyTheSeriesOwnRecords", mast -> flags("no such cup", 1)),
                ofRule(
                        "leavesMostOfASoundMastAlone",
                        mast -> flags("speed_80", mast.time().size())),
                ofRule(
                        "copesWithFewSensorsAndRecords",
                        mast -> flags(mast.channels(Quantity.DIRECTION).get(0).name(), 1)),
                Fault.of(
                        "leavesAMeasuredHeightAsItIs",
                        WrongWinds::profile,
                        sound,
                        (mast, heightM, findings) -> sheared(mast, heightM + 2, 0.2)),
                Fault.of(
                        "keepsGapsAndRecords",
                        WrongWinds::profile,
                        sound,
                        (mast, heightM, findings) -> filled(sheared(mast, heightM, 0.2))),
                Fault.of(
                        "givesMoreWindHigherUp",
                        WrongWinds::profile,
                        sound,
                        (mast, heightM, findings) -> sheared(mast, heightM, -0.2)),
                Fault.of(
                        "givesMoreWindHigherUp",
                        WrongWinds::profile,
                        sound,
                        (mast, heightM, findings) -> sheared(mast, heightM, 0)),
                Fault.of(
                        "servesOtherRecordsThanItWasFittedTo",
                        WrongWinds::profile,
                        sound,
                        (mast, heightM, findings) -> sheared(Examples.mast(), heightM, 0.2)),
                Fault.of(
                        "answersOrRefusesALoneCup",
                        WrongWinds::profile,
                        sound,
                        (mast, heightM, findings) ->
                                mast.windNear(mast.heightsM(Quantity.SPEED).get(1))),
                Fault.of(
                        "plansWithOneOfTheReferences",
                        name -> mcp(name, scaled),
                        Examples.pairing().reference(),
                        "ERA5"),
                ofMcp("givesASpeedWhereTheReferenceHasOne", scaled, wind -> filled(scaled.apply(wind))),
                ofMcp("findsTheLongTermMean", scaled, wind -> Examples.pairing().site()),
                ofMcp(
                        "answersOrRefusesWithoutDirections",
                        scaled,
                        wind -> with(
                                wind,
                                wind.speedMs()
                                        .map(speedMs -> speedMs
                                                + wind.directionDeg()
                                                        .present()
                                                        .min()
                                                        .orElseThrow()))),
                Fault.of(
                        "answersEachRoute",
                        WrongWinds::flow,
                        same,
                        call -> new FlowModel.Transfer(Column.of(112), Column.of(0))),
                Fault.of(
                        "leavesTheWindAtTheMastAsItIs",
                        WrongWinds::flow,
                        same,
                        call -> new FlowModel.Transfer(Column.of(1.12), Column.of(0))),
                Fault.of(
                        "givesMoreWindHigherUp",
                        WrongWinds::flow,
                        call -> new FlowModel.Transfer(Column.of(1.03), Column.of(0)),
                        same),
                Fault.of(
                        "doesNotDependOnEarlierCalls",
                        WrongWinds::flow,
                        same,
                        call -> new FlowModel.Transfer(Column.of(1), Column.of(call))));
    }

    private static Fault ofMap(String check, Plate wrong) {
        return Fault.of(check, WrongWinds::systems, SOUND_MAP, wrong);
    }

    private static MethodConformance<?> systems(Plate map) {
        class Wrong extends Fake implements CoordinateSystems, Projection {
            @Override
            public Projection projection(String definition) {
                if (map.refuses() && !List.of("plate", GLOBE).contains(definition)) {
                    throw new InputException("The system is unknown.", "Write plate.");
                }
                return this;
            }

            @Override
            public UnaryOperator<Position> transform(String from, String to) {
                projection(from);
                double factor = to.equals(GLOBE) ? 1 / map.unitsADegree() : map.unitsADegree();
                return place -> map.longitudeFirst()
                        ? new Position(factor * place.xM(), factor * place.yM())
                        : new Position(factor * place.yM(), factor * place.xM());
            }

            @Override
            public LatLon toGlobe(Position place) {
                return new LatLon(place.yM() / map.unitsADegree() + map.slipDeg(), place.xM() / map.unitsADegree());
            }

            @Override
            public Position toMap(LatLon place) {
                return new Position(
                        map.unitsADegree() * place.longitudeDeg(), map.unitsADegree() * place.latitudeDeg());
            }
        }
        return new CoordinateSystemsConformance(new Wrong(), "plate", new LatLon(1, 9)) {};
    }

    private static Fault ofRule(String check, Function<Series, QualityRule.Flags> wrong) {
        return Fault.of(
                check, WrongWinds::rule, mast -> flags(mast.channels().get(0).name(), 1), wrong);
    }

    private static QualityRule.Flags flags(String channel, int count) {
        BitSet records = new BitSet();
        records.set(0, count);
        return new QualityRule.Flags(channel, records);
    }

    private static MethodConformance<?> rule(Function<Series, QualityRule.Flags> flags) {
        class Wrong extends Fake implements QualityRule<NoOptions> {
            @Override
            public List<Flags> check(Series series, NoOptions options, Findings findings) {
                return List.of(flags.apply(series));
            }
        }
        return new QualityRuleConformance<>(new Wrong(), "{}") {};
    }

    private static WindSeries sheared(Series mast, double heightM, double exponent) {
        WindSeries top = mast.windNear(heightM);
        return new WindSeries(
                heightM,
                top.time(),
                top.speedMs().map(speedMs -> speedMs * Math.pow(heightM / top.heightM(), exponent)),
                top.directionDeg());
    }

    private static WindSeries filled(WindSeries wind) {
        return with(
                wind,
                Column.generate(
                        wind.time().size(),
                        i -> wind.speedMs().has(i) ? wind.speedMs().get(i) : 0));
    }

    private static WindSeries with(WindSeries wind, Column speedMs) {
        return new WindSeries(wind.heightM(), wind.time(), speedMs, wind.directionDeg());
    }

    private static MethodConformance<?> profile(ProfileModel.Profile profile) {
        class Wrong extends Fake implements ProfileModel<NoOptions> {
            @Override
            public Profile fit(Series measured, ProfileModel.Setting setting, NoOptions options, Findings findings) {
                return profile;
            }
        }
        return new ProfileModelConformance<>(new Wrong(), "{}") {};
    }

    private static Fault ofMcp(String check, UnaryOperator<WindSeries> sound, UnaryOperator<WindSeries> wrong) {
        return Fault.of(check, predict -> mcp("", predict), sound, wrong);
    }

    private static MethodConformance<?> mcp(String planned, UnaryOperator<WindSeries> predict) {
        class Wrong extends Fake implements McpMethod<NoOptions> {
            @Override
            public Relation fit(WindSeries site, WindSeries reference, NoOptions options, Findings findings) {
                return (longTerm, said) -> predict.apply(longTerm);
            }

            @Override
            public Plan plan(List<Pairing> pairings, PowerCurve turbine, NoOptions options, Findings findings) {
                return new Plan(planned, (site, reference, said) -> fit(site, reference, options, said));
            }
        }
        return new McpMethodConformance<>(new Wrong(), "{}") {};
    }

    /** The transfer may depend on the number of earlier calls. */
    private static MethodConformance<?> flow(IntFunction<FlowModel.Transfer> transfer) {
        class Wrong extends Fake implements FlowModel<NoOptions> {
            @Override
            public Flow prepare(FlowModel.Setting setting, NoOptions options, Findings findings) {
                AtomicInteger calls = new AtomicInteger();
                return (routes, said) ->
                        Collections.nCopies(routes.size(), Optional.of(transfer.apply(calls.getAndIncrement())));
            }
        }
        return new FlowModelConformance<>(new Wrong(), "{}") {};
    }
}
