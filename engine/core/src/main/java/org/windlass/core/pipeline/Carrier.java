package org.windlass.core.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windlass.api.Findings;
import org.windlass.api.Problems;
import org.windlass.api.results.Stage;
import org.windlass.api.site.Point;
import org.windlass.api.stage.FlowModel;
import org.windlass.core.cache.Fingerprinted;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.journal.Journal;
import org.windlass.core.read.MapFrame;
import org.windlass.core.resource.FreeWind;
import org.windlass.host.options.Choice;

/** Carries the masts' wind to any point with a flow model: the stage flow. */
final class Carrier implements Fingerprinted {
    /** From one wind to a point in the project's coordinates. */
    record Leg(Origin from, Point to) {}

    /** Another model's flow across the same site. */
    record Other(String name, Carrier carrier) {}

    private record Routes(Carrier carrier, List<FlowModel.Route> routes)
            implements Step<List<Optional<FlowModel.Transfer>>> {
        @Override
        public List<Optional<FlowModel.Transfer>> compute(Journal journal, Stages stages) {
            return carrier.transfers(routes, journal.at(Stage.FLOW));
        }
    }

    private record Plains(Carrier carrier, FlowModel.Start from, List<Double> roughnessesM, List<Double> heightsM)
            implements Step<List<List<FlowModel.Transfer>>> {
        @Override
        public List<List<FlowModel.Transfer>> compute(Journal journal, Stages stages) {
            List<List<FlowModel.Transfer>> all = roughnessesM.stream()
                    .map(roughnessM -> heightsM.stream()
                            .flatMap(heightM ->
                                    carrier
                                            .choice
                                            .call(unused -> carrier.flow.generalise(from, heightM, roughnessM))
                                            .stream())
                            .toList())
                    .toList();
            return all.stream().allMatch(some -> some.size() == heightsM.size()) ? all : List.of();
        }
    }

    private final Choice<FlowModel<?>> choice;
    private final FlowModel.Flow flow;
    private final MapFrame frame;
    private final Object setting;
    private final Stages stages;

    /** {@code setting} is, as plain data, all that the flow was prepared from. */
    Carrier(Choice<FlowModel<?>> choice, FlowModel.Flow flow, MapFrame frame, Object setting, Stages stages) {
        this.choice = choice;
        this.flow = flow;
        this.frame = frame;
        this.setting = setting;
        this.stages = stages;
    }

    @Override
    public Object fingerprint() {
        return List.of(choice, frame, setting, program());
    }

    /** The same flow in a later run. */
    Carrier in(Stages later) {
        return new Carrier(choice, flow, frame, setting, later);
    }

    String program() {
        return choice.call(unused -> flow.program());
    }

    boolean knowsShear() {
        return choice.call(unused -> flow.knowsShear());
    }

    /** The flow that the model is to be compared with, if it names one. */
    Optional<Other> rival() {
        return choice.call(unused -> flow.rival())
                .map(rival -> new Other(
                        rival.name(), new Carrier(choice, rival.flow(), frame, List.of(this, rival.name()), stages)));
    }

    /** One for each leg; empty where the model has no answer. */
    List<Optional<FreeWind>> carry(List<Leg> legs, Findings findings) {
        return winds(legs, stages.keep(new Routes(this, routes(legs)), findings));
    }

    /** The same past the cache, for more legs than are worth keeping. */
    List<Optional<FreeWind>> solve(List<Leg> legs, Findings findings) {
        return winds(legs, transfers(routes(legs), findings));
    }

    /** For a check beside the result, which must not stop the run. */
    Optional<FreeWind> attempt(Origin from, Point to) {
        return new Problems()
                .attempt(() -> carry(List.of(new Leg(from, to)), Findings.NONE).get(0))
                .flatMap(wind -> wind);
    }

    /** The transfers to level, uniform ground, by roughness and then by height; empty if the model cannot generalise. */
    List<List<FlowModel.Transfer>> generalise(Origin from, List<Double> roughnessesM, List<Double> heightsM) {
        return stages.keep(new Plains(this, from.start(), roughnessesM, heightsM), Findings.NONE);
    }

    private List<FlowModel.Route> routes(List<Leg> legs) {
        return legs.stream()
                .map(leg -> new FlowModel.Route(leg.from().start(), frame.onGround(leg.to())))
                .toList();
    }

    private List<Optional<FlowModel.Transfer>> transfers(List<FlowModel.Route> routes, Findings findings) {
        List<Optional<FlowModel.Transfer>> transfers = choice.call(unused -> List.copyOf(flow.carry(routes, findings)));
        choice.installed().require(transfers.size() == routes.size(), "one transfer per route");
        return transfers;
    }

    private static List<Optional<FreeWind>> winds(List<Leg> legs, List<Optional<FlowModel.Transfer>> transfers) {
        return IntStream.range(0, legs.size())
                .mapToObj(i -> transfers
                        .get(i)
                        .map(transfer -> new FreeWind(legs.get(i).from().resource(), transfer)))
                .toList();
    }
}
