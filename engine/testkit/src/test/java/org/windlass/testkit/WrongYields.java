package org.windlass.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.NoOptions;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Loss;
import org.windlass.api.loss.Order;
import org.windlass.api.loss.Plant;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.TurbineType;
import org.windlass.api.stage.AirDensityModel;
import org.windlass.api.stage.DensityCorrection;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.Exporter;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.api.wind.Series;

/** Faults of the methods from the air to the exported files. */
final class WrongYields {

    private WrongYields() {}

    static List<Fault> faults() {
        Function<Plant, Loss> share =
                plant -> new Loss.Shares(Column.constant(plant.turbines().size(), 0.03));
        Function<Plant, Loss> cap = rule(new Effect.Cap(index -> 5000));
        Function<Evidence, UncertaintyModel.Term> term = evidence -> term("A rule.", evidence.each(point -> 0.03));
        Function<Exporter.Source, ByteBuffer> name =
                source -> UTF_8.encode(source.results().name());
        return List.of(
                ofAir("givesKilogramsPerCubicMetre", (mast, altitudeM) -> new AirDensityModel.Density(0.0123, null)),
                ofAir("thinsWithHeight", (mast, altitudeM) -> new AirDensityModel.Density(1.225, null)),
                ofAir(
                        "givesRecordsOnTheSeriesAxis",
                        (mast, altitudeM) -> new AirDensityModel.Density(1.225, Column.of(1.225))),
                ofAir(
                        "answersOrRefusesWithoutRecords",
                        (mast, altitudeM) -> new AirDensityModel.Density(
                                1.225, Column.constant(mast.time().size(), 1.225))),
                ofCorrection("leavesATableAsItIsInItsOwnAir", densityKgM3 -> densityKgM3 / 1.2),
                new Fault("keepsTheCutOut", correction(densityKgM3 -> 1, 1), correction(densityKgM3 -> 1, 1.012)),
                ofCorrection("givesNoMorePowerInThinnerAir", densityKgM3 -> 1.225 / densityKgM3),
                Fault.of(
                        "givesAFractionForEachTurbine",
                        WrongYields::loss,
                        share,
                        plant -> new Loss.Shares(Column.of(0.03))),
                Fault.of(
                        "givesAFractionForEachTurbine",
                        WrongYields::loss,
                        share,
                        plant ->
                                new Loss.Shares(Column.constant(plant.turbines().size(), 3))),
                Fault.of(
                        "givesAnEffectThatTheFarmCanFollow",
                        WrongYields::loss,
                        cap,
                        rule(new Effect.Cap(index -> Double.NaN))),
                Fault.of(
                        "givesAnEffectThatTheFarmCanFollow",
                        WrongYields::loss,
                        cap,
                        rule(new Effect.Orders(List.of(Order.limit(3, new BitSet(), index -> 0))))),
                Fault.of("givesAnEffectThatTheFarmCanFollow", WrongYields::loss, cap, rule((Effect.Drain)
                        (turbine, cases, loads, powersKw, count) ->
                                Arrays.setAll(powersKw, c -> powersKw[c] / loads[c]))),
                Fault.of("answersOrRefusesWithoutRecords", WrongYields::loss, cap, plant -> (Loss.Rule)
                        (weather, findings) -> new Effect.Cap(weather.time().orElseThrow()::years)),
                Fault.of(
                        "givesAFractionForEachPoint",
                        WrongYields::uncertainty,
                        term,
                        evidence -> term("A rule.", evidence.each(point -> 3))),
                Fault.of(
                        "saysWhereItsFigureComesFrom",
                        WrongYields::uncertainty,
                        term,
                        evidence -> term("", evidence.each(point -> 0.03))),
                Fault.of(
                        "copesWithScantEvidence",
                        WrongYields::uncertainty,
                        term,
                        evidence -> term(
                                "A rule.", evidence.each(point -> point.losses().wakes() / 4))),
                Fault.of(
                        "givesEachFileANameAndContent",
                        WrongYields::exporter,
                        name,
                        source -> ByteBuffer.allocate(8).putDouble(18)),
                Fault.of(
                        "copesWithAnAssessmentOfTheWindAlone",
                        WrongYields::exporter,
                        name,
                        source ->
                                UTF_8.encode(source.results().turbines().get(0).name())));
    }

    private static Fault ofAir(String check, BiFunction<Series, Double, AirDensityModel.Density> wrong) {
        return Fault.of(
                check,
                WrongYields::air,
                (mast, altitudeM) -> new AirDensityModel.Density(1.225 * Math.exp(-altitudeM / 10_000), null),
                wrong);
    }

    private static MethodConformance<?> air(BiFunction<Series, Double, AirDensityModel.Density> density) {
        class Wrong extends Fake implements AirDensityModel<NoOptions> {
            @Override
            public Density density(
                    Series measured, double mastGroundM, double altitudeM, NoOptions options, Findings findings) {
                return density.apply(measured, altitudeM);
            }
        }
        return new AirDensityModelConformance<>(new Wrong(), "{}") {};
    }

    private static Fault ofCorrection(String check, DoubleUnaryOperator wrong) {
        return Fault.of(check, factor -> correction(factor, 1), densityKgM3 -> densityKgM3 / 1.225, wrong);
    }

    private static MethodConformance<?> correction(DoubleUnaryOperator factor, double stretch) {
        class Wrong extends Fake implements DensityCorrection<NoOptions> {
            @Override
            public PowerCurve correct(TurbineType type, double densityKgM3, NoOptions options, Findings findings) {
                return new PowerCurve(
                        type.curve().rows().stream()
                                .map(row -> new PowerCurve.Row(
                                        stretch * row.speedMs(),
                                        factor.applyAsDouble(densityKgM3) * row.powerKw(),
                                        row.ct()))
                                .toList(),
                        densityKgM3);
            }
        }
        return new DensityCorrectionConformance<>(new Wrong(), "{}") {};
    }

    private static Function<Plant, Loss> rule(Effect effect) {
        return plant -> (Loss.Rule) (weather, findings) -> effect;
    }

    private static MethodConformance<?> loss(Function<Plant, Loss> loss) {
        class Wrong extends Fake implements LossModel<NoOptions> {
            @Override
            public Optional<LossCategory> category() {
                return Optional.of(LossCategory.OTHER);
            }

            @Override
            public Loss prepare(Plant plant, NoOptions options, Findings findings) {
                return loss.apply(plant);
            }
        }
        return new LossModelConformance<>(new Wrong(), "{}") {};
    }

    private static UncertaintyModel.Term term(String origin, Column sigmas) {
        return new UncertaintyModel.Term(
                new UncertaintyModel.Label(
                        "Term", "other", UncertaintyModel.Group.SITE_SPECIFIC, UncertaintyModel.Basis.RULE, origin),
                UncertaintyModel.Of.ENERGY,
                sigmas,
                false);
    }

    private static MethodConformance<?> uncertainty(Function<Evidence, UncertaintyModel.Term> term) {
        class Wrong extends Fake implements UncertaintyModel<NoOptions> {
            @Override
            public Optional<Term> assess(Evidence evidence, NoOptions options, Findings findings) {
                return Optional.of(term.apply(evidence));
            }
        }
        return new UncertaintyModelConformance<>(new Wrong(), "{}") {};
    }

    private static MethodConformance<?> exporter(Function<Exporter.Source, ByteBuffer> content) {
        class Wrong extends Fake implements Exporter<NoOptions> {
            @Override
            public List<Output> export(Source source, NoOptions options) {
                return List.of(new Output(List.of("file"), content.apply(source)));
            }
        }
        return new ExporterConformance<>(new Wrong(), "{}") {};
    }
}
