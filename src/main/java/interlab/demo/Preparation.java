package interlab.demo;

import interlab.accounts.Account;
import interlab.approval.DesignCheck;
import interlab.approval.DesignReviews;
import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Planning;
import interlab.design.Protocol;
import interlab.platform.Digests;
import interlab.practices.Finding;
import interlab.practices.Practices;
import interlab.protocol.Protocols;
import interlab.recruiting.Invitee;
import interlab.recruiting.Laboratory;
import interlab.recruiting.LaboratoryCodes;
import interlab.recruiting.Recruiting;
import interlab.recruiting.ResponseForm;
import interlab.samples.Draws;
import interlab.samples.Shipments;
import interlab.study.Access;
import interlab.study.Actor;
import interlab.study.Invitation;
import interlab.study.Role;
import interlab.study.Schedule;
import interlab.study.Studies;
import interlab.study.Study;
import interlab.team.Teams;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;

/** Takes an example study from its creation to the shipment, as its coordinator would. */
@Singleton
record Preparation(
        Studies studies,
        Planning planning,
        Protocols protocols,
        Teams teams,
        Recruiting recruiting,
        DesignReviews reviews,
        Draws draws,
        Shipments shipments,
        Clock clock) {

    Actor plan(Cast cast, Example example) {
        LocalDate today = LocalDate.now(clock);
        Actor actor = studies.create(
                cast.coordinator(),
                Practices.byId(example.practice()),
                new Schedule(example.title(), "America/New_York", today.plusDays(14), today.plusDays(60)));
        Design blank = Designs.working(actor.study());
        planning.describe(actor, example.method(), Digests.ofJson(blank.method()));
        planning.add(actor, List.of(example.property()), "name");
        if (actor.study().traits().paired()) {
            planning.add(actor, example.matrix());
        } else {
            example.materials().forEach(material -> planning.add(actor, material));
        }
        teams.appointAdvisor(actor, cast.advisor());
        teams.add(actor, Role.STATISTICIAN, Cast.person(cast.statistician()));
        teams.add(actor, Role.TASK_GROUP, Cast.person(cast.taskGroup()));
        return actor;
    }

    void writeProtocol(Actor actor) {
        Protocol text = Designs.working(actor.study()).protocol();
        protocols.write(
                actor,
                new Protocol(
                        "1 Example Street, Springfield\n+1 555 0100",
                        "About one working day. The test units are free.",
                        text.options(),
                        text.handling(),
                        text.calibration(),
                        text.conditions(),
                        text.reporting(),
                        text.eventLog(),
                        text.questions()),
                Digests.ofJson(text));
    }

    /** Invites these laboratories, of which the first so many accept. */
    void recruit(Actor actor, List<Cast.Site> sites, int accepting) {
        List<Invitation> invitations = recruiting.invite(
                actor,
                sites.stream()
                        .map(site -> new Invitee(site.name(), Cast.person(site.supervisor())))
                        .toList(),
                "list",
                "list");
        for (int i = 0; i < accepting; i++) {
            Account supervisor = sites.get(i).supervisor();
            recruiting.accept(
                    invitations.get(i),
                    supervisor,
                    new ResponseForm(
                            supervisor.name(),
                            "+1 555 01" + (i + 10),
                            (i + 2) + " Example Street",
                            "",
                            "As the method specifies.",
                            "Air-conditioned.",
                            "Two analysts who run the method weekly."));
        }
    }

    Actor start(Cast cast, Example example, int laboratories) {
        Actor actor = plan(cast, example);
        Study study = actor.study();
        writeProtocol(actor);
        recruit(actor, cast.sites().subList(0, laboratories), laboratories);
        reviews.request(
                actor,
                DesignCheck.of(study, Designs.working(study)).departures().stream()
                        .collect(Collectors.toMap(
                                Finding::key,
                                departure -> "The study follows a published example, which has no more than this.")),
                "");
        reviews.approve(
                Access.as(study.id(), cast.advisor()), Designs.working(study).digest(), "");
        // Without gaps, so that the codes are those of the published tables.
        LaboratoryCodes.assign(actor, 0);
        draws.draw(actor);
        Laboratory.of(study).forEach(laboratory -> shipments.ship(actor, laboratory, study.day(clock.instant()), ""));
        return actor;
    }
}
