package interlab.recruiting;

import interlab.accounts.Account;
import interlab.design.Design;
import interlab.design.Designs;
import interlab.documents.Facts;
import interlab.study.Invitation;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An invitation as the holder of its link sees it.
 *
 * @param laboratory null for a place on the team
 * @param owner the account that the invited address already has
 * @param signedIn whether the visitor is signed in to that account
 * @param keycloak whether accounts are made there, and not by accepting
 */
public record Offer(
        Invitation invitation,
        boolean mailed,
        @Nullable Laboratory laboratory,
        @Nullable Account owner,
        boolean signedIn,
        boolean keycloak) {
    public boolean needsResponseForm() {
        return laboratory != null && laboratory.awaited();
    }

    /** Where its owner last had units sent, for them to confirm or change. The rest is asked anew for each method. */
    public ResponseForm earlier() {
        ResponseForm blank = new ResponseForm("", "", "", "", "", "", "");
        if (owner == null || !signedIn) {
            return blank;
        }
        return Membership.of(owner).stream()
                .flatMap(held -> Stream.ofNullable(held.laboratoryId()))
                .flatMap(id -> InvitationResponse.of(Laboratory.<Laboratory>findById(id)).stream())
                .map(InvitationResponse::form)
                .findFirst()
                .map(form -> new ResponseForm("", form.phone(), form.address(), form.markings(), "", "", ""))
                .orElse(blank);
    }

    public String title() {
        return invitation.study().title();
    }

    public boolean needsSignIn() {
        return (owner != null || keycloak) && !signedIn;
    }

    /** What E691 9.4 wants a laboratory to know before it answers. No level is among it. */
    public Facts facts() {
        Study study = invitation.study();
        if (study.comparison()) {
            return Facts.of("Coordinator", Membership.names(study, Role.COORDINATOR));
        }
        Design design = Designs.inForce(study);
        boolean planned = laboratory != null && !design.materials().isEmpty();
        return Facts.of(
                "Test method", design.method().citation(),
                "Coordinator",
                        Membership.names(study, Role.COORDINATOR) + "\n"
                                + design.protocol().contact(),
                "The work",
                        planned
                                ? design.replication()
                                        .describeWork(design.materials().size())
                                : "",
                "Time and cost", laboratory != null ? design.protocol().effort() : "",
                "Please answer by", needsResponseForm() ? study.answersDue() : "",
                "Results due by", laboratory != null ? study.resultsDue() : "");
    }
}
