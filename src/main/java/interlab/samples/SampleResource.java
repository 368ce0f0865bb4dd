package interlab.samples;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.documents.Table;
import interlab.forms.Form;
import interlab.platform.Words;
import interlab.practices.NaturalOrder;
import interlab.practices.Wording;
import interlab.recruiting.Laboratory;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Study;
import interlab.web.Browser;
import interlab.web.Option;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class SampleResource {
    @CheckedTemplate(basePath = "samples")
    static class Templates {
        static native TemplateInstance undrawn(Actor actor, Design design, int laboratories);

        static native TemplateInstance samples(
                Actor actor,
                Round round,
                List<Box> boxes,
                List<Option> holders,
                int latecomers,
                boolean unshipped,
                Table stock,
                LocalDate today);
    }

    private final Access access;
    private final Draws draws;
    private final Shipments shipments;
    private final Browser browser;
    private final Clock clock;

    SampleResource(Access access, Draws draws, Shipments shipments, Browser browser, Clock clock) {
        this.access = access;
        this.draws = draws;
        this.shipments = shipments;
        this.browser = browser;
        this.clock = clock;
    }

    @GET
    @Path("samples")
    public TemplateInstance page(@RestPath("study") long id) {
        Actor actor = access.view(id, Action.SEE_KEY);
        Study study = actor.study();
        int undrawn = Draws.undrawn(study).size();
        Optional<Round> round = Round.main(study);
        if (round.isEmpty()) {
            return Templates.undrawn(actor, Designs.inForce(study), undrawn);
        }
        List<Box> boxes = Box.of(study);
        List<Option> holders = boxes.stream()
                .map(box -> new Option(box.laboratory().id(), box.laboratory().name()))
                .toList();
        return Templates.samples(
                actor,
                round.get(),
                boxes,
                holders,
                undrawn,
                boxes.stream().anyMatch(Box::awaitsShipment),
                SamplePapers.stock(study),
                study.day(clock.instant()));
    }

    @POST
    @Path("samples/draw")
    public Response draw(@RestPath long study) {
        Actor actor = access.change(study, Action.DISTRIBUTE);
        Set<String> before = labels(actor);
        draws.draw(actor);
        return back(actor, "The units are drawn. Print the labels and the packing key next." + shortage(actor, before));
    }

    @POST
    @Path("samples/shipment")
    public Response ship(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.DISTRIBUTE);
        List<Laboratory> chosen = Laboratory.of(actor.study()).stream()
                .filter(each -> form.checked("ship" + each.id()))
                .toList();
        LocalDate day = form.date("shippedOn", "the day of shipment");
        if (chosen.isEmpty()) {
            form.reject("", "Check the box of each laboratory whose units have left.");
        }
        chosen.forEach(laboratory -> form.line("tracking" + laboratory.id()));
        form.valid(chosen)
                .forEach(laboratory -> shipments.ship(actor, laboratory, day, form.line("tracking" + laboratory.id())));
        return back(actor, "Marked as shipped to " + Words.count(chosen.size(), "laboratory") + ".");
    }

    @POST
    @Path("laboratories/{id}/receipt")
    public Response recordReceipt(@RestPath long study, @RestPath UUID id, @Context Form form) {
        return receive(access.change(study, Action.DISTRIBUTE), id, form, "/progress/");
    }

    @POST
    @Path("bench/{id}/receipt")
    public Response confirmReceipt(@RestPath long study, @RestPath UUID id, @Context Form form) {
        return receive(access.change(study, Action.REPORT_RESULTS), id, form, "/bench/");
    }

    private Response receive(Actor actor, UUID id, Form form, String page) {
        shipments.receive(
                actor,
                Laboratory.seenBy(actor, id),
                form.valid(form.date("receivedOn", "the day of arrival")),
                form.text("damage"));
        return browser.done(actor.url() + page + id, "The receipt is recorded.");
    }

    @POST
    @Path("samples/exchange")
    public Response exchange(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.DISTRIBUTE);
        Set<String> before = labels(actor);
        String change = draws.exchange(actor, form.text("unit"), form.text("other"), form.text("reason"));
        return back(actor, change + shortage(actor, before));
    }

    private static Set<String> labels(Actor actor) {
        return Round.main(actor.study()).stream()
                .flatMap(round -> TestUnit.of(round).stream())
                .map(TestUnit::label)
                .collect(Collectors.toSet());
    }

    private static String shortage(Actor actor, Set<String> before) {
        List<String> added = labels(actor).stream()
                .filter(label -> !before.contains(label))
                .sorted(NaturalOrder.INSTANCE)
                .toList();
        if (before.isEmpty() || added.isEmpty()) {
            return "";
        }
        return " The spares ran out, so prepare and label "
                + (added.size() > 30 ? added.size() + " more units" : Wording.series(added)) + ".";
    }

    @POST
    @Path("samples/swap")
    public Response swap(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.DISTRIBUTE);
        draws.swapBoxes(
                actor,
                Laboratory.seenBy(actor, form.id("first", "Choose the first laboratory.")),
                Laboratory.seenBy(actor, form.id("second", "Choose the second laboratory.")),
                form.text("swapReason"));
        return back(actor, "The boxes are swapped, and both laboratories are told.");
    }

    private Response back(Actor actor, String message) {
        return browser.done(actor.url() + "/samples", message);
    }
}
