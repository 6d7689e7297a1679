package org.windlass.core.farm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.windlass.api.loss.Effect;

/** One thread's part of an {@link Operation}. It reuses its arrays. */
final class OperationWorker {
    private static final int USUAL_SLOTS = 128;

    private final Duties duties;
    private final Cases cases;
    private final Governor governor;
    private final List<Effect> effects;
    private final CaseBlock block;
    private final double ratedKw;

    /** A rotor of each duty. */
    private final int[] examples;

    /** By slot of the block: its case, the place of that among those in hand, and the last rule that holds in it. */
    private final int[] slotCases;

    private final int[] slotPlaces;
    private final int[] slotRules;

    /** By case in hand. */
    private final int[] inHand;

    private final double[] weights;
    private final double[] grossKw;
    private final double[] wakedKw;
    private final double[] scratch;
    private final double[][] netKw;

    private int slots;
    private int count;

    OperationWorker(Farm farm, Duties duties, Cases cases, Governor governor, List<Effect> effects) {
        this.duties = duties;
        this.cases = cases;
        this.governor = governor;
        this.effects = effects;
        int room = (cases.time().isPresent() || !effects.isEmpty() ? USUAL_SLOTS : USUAL_SLOTS / 4) + governor.rules();
        slotCases = new int[room];
        slotPlaces = new int[room];
        slotRules = new int[room];
        inHand = new int[room];
        weights = new double[room];
        grossKw = new double[room];
        wakedKw = new double[room];
        scratch = new double[room];
        netKw = new double[farm.own()][room];
        block = new CaseBlock(farm, duties, room);
        block.obey(governor.over(slotCases, slotRules));
        examples = new int[duties.all.size()];
        for (int rotor = 0; rotor < farm.size(); rotor++) {
            examples[duties.of(rotor)] = rotor;
        }
        ratedKw = IntStream.range(0, farm.own())
                .mapToDouble(rotor -> farm.rotors().get(rotor).curve().ratedKw())
                .sum();
    }

    /** Adds cases of one direction to the sums by rotor: the gross power, the waked power, and what each effect takes. */
    void work(int[] cell, double[][] sumsKw, Operation.Listener listener) {
        for (int next = 0; next < cell.length; ) {
            slots = 0;
            count = 0;
            while (next < cell.length && slots + governor.rules() < slotCases.length) {
                take(cell[next++]);
            }
            solve();
            Arrays.fill(grossKw, 0);
            Arrays.fill(wakedKw, 0);
            for (int rotor = 0; rotor < netKw.length; rotor++) {
                gather(rotor, sumsKw);
            }
            meter(sumsKw);
            listener.solved(inHand, count, grossKw, wakedKw, netKw);
        }
    }

    private void take(int index) {
        for (int rule = -1; rule < governor.rules(); rule++) {
            if (rule < 0 || governor.acts(rule, index)) {
                slotCases[slots] = index;
                slotPlaces[slots] = count;
                slotRules[slots++] = rule;
            }
        }
        weights[count] = cases.weights().get(index);
        inHand[count++] = index;
    }

    private void solve() {
        for (int duty = 0; duty < examples.length; duty++) {
            double[] freeMs = block.freeMs(duty);
            for (int slot = 0; slot < slots; slot++) {
                freeMs[slot] = slotRules[slot] < 0 ? cases.speedMs(examples[duty], slotCases[slot]) : freeMs[slot - 1];
            }
        }
        block.close(slots);
        block.solve(duties.wakeDirectionDeg(DirectionCells.meanDeg(inHand, count, cases.directionDeg()::get)));
    }

    private void gather(int rotor, double[][] sumsKw) {
        double[] freeMs = block.freeMs(duties.of(rotor));
        double[] usualKw = block.freeKw(duties.of(rotor));
        double[] powersKw = block.wakedKw(rotor);
        double gross = 0;
        double waked = 0;
        for (int slot = 0; slot < slots; slot++) {
            int place = slotPlaces[slot];
            if (slotRules[slot] < 0) {
                double freeKw = governor.freeKw(rotor, slotCases[slot], freeMs[slot], usualKw[slot]);
                grossKw[place] += freeKw;
                wakedKw[place] += powersKw[slot];
                gross += weights[place] * freeKw;
                waked += weights[place] * powersKw[slot];
            } else {
                sumsKw[2 + slotRules[slot]][rotor] += weights[place] * (powersKw[slot - 1] - powersKw[slot]);
            }
            netKw[rotor][place] = powersKw[slot];
        }
        sumsKw[0][rotor] += gross;
        sumsKw[1][rotor] += waked;
    }

    /** The caps and the drains. */
    private void meter(double[][] sumsKw) {
        boolean loadsKnown = false;
        for (int step = governor.rules(); step < effects.size(); step++) {
            if (effects.get(step) instanceof Effect.Cap cap) {
                cap(cap, sumsKw[2 + step]);
            } else {
                if (!loadsKnown) {
                    total(1 / ratedKw);
                    loadsKnown = true;
                }
                for (int rotor = 0; rotor < netKw.length; rotor++) {
                    double beforeKw = weighted(netKw[rotor]);
                    ((Effect.Drain) effects.get(step)).take(rotor, inHand, scratch, netKw[rotor], count);
                    sumsKw[2 + step][rotor] += beforeKw - weighted(netKw[rotor]);
                }
            }
        }
    }

    private void cap(Effect.Cap cap, double[] lostKw) {
        total(1);
        for (int c = 0; c < count; c++) {
            double limitKw = cap.limitKw().applyAsDouble(inHand[c]);
            scratch[c] = scratch[c] > limitKw ? limitKw / scratch[c] : 1;
        }
        for (int rotor = 0; rotor < netKw.length; rotor++) {
            double[] powersKw = netKw[rotor];
            double lost = 0;
            for (int c = 0; c < count; c++) {
                lost += weights[c] * powersKw[c] * (1 - scratch[c]);
                powersKw[c] *= scratch[c];
            }
            lostKw[rotor] += lost;
        }
    }

    /** Leaves the farm's power, times a factor, in the scratch. */
    private void total(double factor) {
        Arrays.fill(scratch, 0);
        for (double[] powersKw : netKw) {
            for (int c = 0; c < count; c++) {
                scratch[c] += factor * powersKw[c];
            }
        }
    }

    private double weighted(double[] powersKw) {
        double sum = 0;
        for (int c = 0; c < count; c++) {
            sum += weights[c] * powersKw[c];
        }
        return sum;
    }
}
