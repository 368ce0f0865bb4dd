package interlab.recruiting;

import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Study;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Codes come from a secure generator of their own, so that the recorded seed of the draw says nothing about them. */
public final class LaboratoryCodes {
    private static final SecureRandom RANDOM = new SecureRandom();

    private LaboratoryCodes() {}

    /** The laboratories of a study that was run elsewhere, recoded. Whatever codes they had there are only names. */
    public static List<Laboratory> enroll(Actor actor, List<String> names) {
        Study study = actor.require(Action.SHAPE_DESIGN);
        List<Laboratory> laboratories =
                names.stream().map(name -> new Laboratory(study, name)).toList();
        laboratories.forEach(laboratory -> laboratory.become(Laboratory.Status.ACCEPTED));
        deal(laboratories, 0);
        Laboratory.persist(laboratories);
        return laboratories;
    }

    /** Leaves gaps, so that a laboratory that joins late is not the one with the highest code. */
    public static void assign(Actor actor) {
        long taking = Laboratory.of(actor.study()).stream()
                .filter(each -> each.takesPart() || !each.code().isEmpty())
                .count();
        assign(actor, Math.max(4, (int) taking / 2));
    }

    /** Gives a code to each laboratory that takes part and has none, from a range with this many numbers to spare. */
    public static void assign(Actor actor, int gaps) {
        deal(Laboratory.of(actor.require(Action.DISTRIBUTE)), gaps);
    }

    private static void deal(List<Laboratory> all, int gaps) {
        Set<String> taken = all.stream()
                .map(Laboratory::code)
                .filter(code -> !code.isEmpty())
                .collect(Collectors.toSet());
        List<Laboratory> uncoded = all.stream()
                .filter(each -> each.takesPart() && each.code().isEmpty())
                .toList();
        // Latecomers fill the gaps first: a code beyond the first range would stand out.
        int highest = taken.stream().mapToInt(Integer::parseInt).max().orElse(0);
        int needed = taken.size() + uncoded.size();
        List<Integer> free = IntStream.rangeClosed(1, highest >= needed ? highest : needed + gaps)
                .filter(code -> !taken.contains(Integer.toString(code)))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(free, RANDOM);
        for (int i = 0; i < uncoded.size(); i++) {
            uncoded.get(i).giveCode(free.get(i));
        }
    }
}
