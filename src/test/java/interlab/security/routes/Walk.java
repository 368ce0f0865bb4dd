package interlab.security.routes;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/** Tries routes as everybody, and fails on each answer that the table does not expect. */
final class Walk {
    /** Those who must be refused send what many forms would take, so that a missing check changes something. */
    private static final String FILLED =
            "&reason=Walk&comment=Walk&message=Walk&notice=Walk&query=Walk&why=Walk&conclusion=Walk&name=Walk&title=Walk"
                    + "&cells=Label%2CResult%0AA1%2C1&decimalMark=POINT&testedOn=2025-03-04&operator=Olive&answer0=Walk&complete=yes"
                    + "&remove=0&designation=X1&methodTitle=Walk&version=1&committee=X&property1=Walk&decimals1=1&contact=Walk&source=Walk&testResult=Walk";

    /** The routes that have let somebody in, with every object of their address in place. */
    final Set<Rule> entered = ConcurrentHashMap.newKeySet();

    final List<Stage> stages = new ArrayList<>();
    final AtomicInteger allowed = new AtomicInteger();
    final AtomicInteger refused = new AtomicInteger();
    final AtomicInteger unsent = new AtomicInteger();

    private final Queue<String> faults = new ConcurrentLinkedQueue<>();
    private final Site site = Site.shared();
    private final Cast cast;

    Walk(Cast cast) {
        this.cast = cast;
    }

    void through(Stage stage, List<Rule> rules) throws Exception {
        stages.add(stage);
        String last = site.sql("select max(id) from audit_entry").get(0);
        List<Callable<Answer>> requests = new ArrayList<>();
        for (Rule rule : rules) {
            for (Who who : Who.values()) {
                if (!rule.belongsTo(stage.kind()) && who != Who.COORDINATOR) {
                    // The kind is checked before the role, so one member is enough.
                    continue;
                }
                if (rule.unsent() && rule.allows(who, stage) && who != Who.SIGNED_OUT) {
                    unsent.incrementAndGet();
                } else {
                    requests.add(() -> ask(stage, rule, who));
                }
            }
        }
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Answer> request : threads.invokeAll(requests)) {
                request.get();
            }
        } finally {
            threads.shutdown();
            // Each filled form counts as an upload.
            site.sql("delete from throttle");
        }
        // Reminders for the studies of other tests may be written meanwhile.
        site.sql("select actor_name || ': ' || what from audit_entry where id > " + last
                        + " and (actor_id is not null or study_id is null or study_id = "
                        + stage.objects().getOrDefault("study", "0") + ")")
                .forEach(entry -> faults.add(stage.name() + " was changed by " + entry));
        // At once, since a change that got through may have spoiled the later stages.
        assertThat(faults).isEmpty();
    }

    private Answer ask(Stage stage, Rule rule, Who who) throws IOException {
        boolean may = rule.allows(who, stage);
        (may ? allowed : refused).incrementAndGet();
        Reply reply = cast.send(who, rule.method(), rule.address(stage), rule.fields() + (may ? "" : FILLED));
        Answer answer = reply.answer();
        Set<Answer> expected = rule.expected(who, stage);
        if (!expected.contains(answer)) {
            faults.add("%s %s, %s, %s: expected %s, got %s"
                    .formatted(rule.method(), rule.path(), stage.name(), who, expected, reply.summary()));
        } else if (may && rule.findsItsObjects(stage)) {
            entered.add(rule);
        }
        return answer;
    }
}
