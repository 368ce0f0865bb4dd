package interlab.report;

import interlab.platform.Digests;
import interlab.study.Actor;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * How far the report that a person asked for has come. It is kept in the name of the request's database connection,
 * where every node can read it, and which PostgreSQL resets when the transaction ends in any way.
 */
record ReportProgress(Actor actor) implements IntConsumer {
    /** In percent. */
    @Override
    public void accept(int done) {
        FiledReport.getEntityManager()
                .createNativeQuery("select set_config('application_name', ?1, true)")
                .setParameter(1, name() + done)
                .getSingleResult();
    }

    /** Empty when no report is being written. */
    Optional<Integer> percent() {
        List<?> names = FiledReport.getEntityManager()
                .createNativeQuery(
                        "select application_name from pg_stat_activity where datname = current_database() and starts_with(application_name, ?1)")
                .setParameter(1, name())
                .getResultList();
        return names.stream()
                .map(name -> Integer.valueOf(name.toString().substring(name().length())))
                .max(Comparator.naturalOrder());
    }

    private String name() {
        return "interlab "
                + Digests.ofJson(List.of(actor.study().id(), actor.account().id()))
                        .substring(0, 32) + " report ";
    }
}
