package interlab.pilot;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Material;
import interlab.design.Replication;
import interlab.documents.Facts;
import interlab.forms.Form;
import interlab.practices.DesignOutline;
import interlab.practices.Finding;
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
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}/pilot")
@Transactional
public class PilotResource {
    /** A pilot as its study's page lists it. */
    public record Summary(Study pilot, Facts facts, List<Finding> findings) {
        static Summary of(Study pilot) {
            Design design = Designs.inForce(pilot);
            int laboratories = (int)
                    Laboratory.of(pilot).stream().filter(Laboratory::takesPart).count();
            Replication replication = design.replication();
            return new Summary(
                    pilot,
                    Facts.of(
                            "Materials",
                                    design.materials().stream()
                                            .map(material -> material.letter() + ", " + material.name())
                                            .collect(Collectors.joining("\n")),
                            "Laboratories", Integer.toString(laboratories),
                            "Results due by", pilot.resultsDue(),
                            "What it showed", pilot.conclusion()),
                    pilot
                            .practice()
                            .checkPilot(new DesignOutline(
                                    laboratories,
                                    0,
                                    design.materials().size(),
                                    0,
                                    replication.replicates(),
                                    replication.sparePercent(),
                                    0))
                            .stream()
                            .filter(finding -> !finding.met())
                            .toList());
        }
    }

    @CheckedTemplate(basePath = "pilot")
    static class Templates {
        static native TemplateInstance pilots(
                Actor actor,
                List<Summary> pilots,
                List<String> obstacles,
                List<Material> materials,
                List<Laboratory> laboratories,
                List<Finding> rules);

        static native TemplateInstance pilot(Actor actor, Summary summary, List<Option> others);
    }

    private final Access access;
    private final Pilots pilots;
    private final Browser browser;

    PilotResource(Access access, Pilots pilots, Browser browser) {
        this.access = access;
        this.pilots = pilots;
        this.browser = browser;
    }

    @GET
    public TemplateInstance page(@RestPath("study") long id) {
        Actor actor = access.view(id, Action.FOLLOW_STUDY);
        Study study = actor.study();
        List<Laboratory> accepted = actor.may(Action.SEE_KEY) ? accepted(study.main()) : List.of();
        if (study.pilot()) {
            List<Laboratory> enrolled = Laboratory.of(study);
            return Templates.pilot(
                    actor,
                    Summary.of(study),
                    accepted.stream()
                            .filter(laboratory -> enrolled.stream().noneMatch(each -> each.standsFor(laboratory)))
                            .map(laboratory -> new Option(laboratory.id(), laboratory.name()))
                            .toList());
        }
        return Templates.pilots(
                actor,
                study.pilots().stream().map(Summary::of).toList(),
                Pilots.obstacles(study),
                Designs.working(study).materials(),
                accepted,
                study.practice().checkPilot(new DesignOutline(0, 0, 0, 0, 0, 0, 0)));
    }

    @POST
    public Response start(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.START_PILOT);
        List<Material> materials = Designs.working(actor.study()).materials().stream()
                .filter(material -> form.checked("material" + material.id()))
                .toList();
        List<Laboratory> laboratories = accepted(actor.study()).stream()
                .filter(laboratory -> form.checked("laboratory" + laboratory.id()))
                .toList();
        if (materials.isEmpty()) {
            form.reject("materials", "Check at least one material.");
        }
        if (laboratories.isEmpty()) {
            form.reject("laboratories", "Check at least one laboratory.");
        }
        Optional<LocalDate> due = form.valid(form.optionalDate("resultsDue", "the day that results are due"));
        return browser.done(
                pilots.start(actor, materials, laboratories, due.orElse(null)).url(),
                "The pilot is started, and its laboratories are told.");
    }

    @POST
    @Path("laboratories")
    public Response enroll(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.END_PILOT);
        Actor inStudy = access.view(actor.study().main().id());
        pilots.enroll(actor, Laboratory.seenBy(inStudy, form.id("laboratory", "Choose a laboratory.")));
        return browser.done(actor.url() + "/samples", "The laboratory is in the pilot. It needs units next.");
    }

    @POST
    @Path("end")
    public Response conclude(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.END_PILOT);
        pilots.conclude(actor, form.text("conclusion"));
        return browser.done(actor.study().main().url() + "/pilot", "The pilot has ended.");
    }

    private static List<Laboratory> accepted(Study study) {
        return Laboratory.of(study).stream().filter(Laboratory::takesPart).toList();
    }
}
