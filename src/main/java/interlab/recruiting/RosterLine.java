package interlab.recruiting;

import interlab.study.Invitation;
import interlab.study.Membership;
import interlab.study.Study;
import java.util.List;

/** A laboratory with its people, for the coordinator. */
public record RosterLine(Laboratory laboratory, List<Membership.Member> contacts, List<Invitation> invited) {
    public static List<RosterLine> of(Study study) {
        List<Membership.Member> members = Membership.members(study);
        List<Invitation> open = Invitation.openIn(study);
        return Laboratory.of(study).stream()
                .map(laboratory -> new RosterLine(
                        laboratory,
                        members.stream()
                                .filter(member -> laboratory
                                        .id()
                                        .equals(member.membership().laboratoryId()))
                                .toList(),
                        open.stream()
                                .filter(invitation -> laboratory.id().equals(invitation.laboratoryId()))
                                .toList()))
                .toList();
    }
}
