package interlab.recruiting;

import interlab.forms.Refusal;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Membership;
import interlab.study.Study;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names and addresses that would give a laboratory away in text that the team reads. */
public final class Redaction {
    private static final String MARK = "[redacted]";

    /** People call a laboratory by its initials sooner than by its full name. */
    private static final Pattern ACRONYM = Pattern.compile("(?<![\\p{L}\\p{N}])\\p{Lu}{3,}(?![\\p{L}\\p{N}])");

    private final Optional<Pattern> names;

    private Redaction(Stream<String> names) {
        String alternatives = names.filter(name -> name.length() > 2)
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        this.names = Optional.of(alternatives)
                .filter(any -> !any.isEmpty())
                .map(any -> Pattern.compile("(?iu)(?<![\\p{L}\\p{N}])(?:" + any + ")(?![\\p{L}\\p{N}])"));
    }

    /** Every laboratory's name, and this one's people. */
    public static Redaction of(Study study, Laboratory laboratory, String operator) {
        Stream<String> contacts = Membership.members(study).stream()
                .filter(member -> laboratory.id().equals(member.membership().laboratoryId()))
                .flatMap(member ->
                        Stream.of(member.account().name(), member.account().email()));
        Stream<String> response = InvitationResponse.of(laboratory).stream()
                .flatMap(received ->
                        Stream.of(received.form().supervisor(), received.form().phone()));
        return new Redaction(Stream.of(
                        Laboratory.of(study).stream().map(Laboratory::name),
                        Stream.of(laboratory.name().split(" *[,()] *", -1)),
                        acronyms(laboratory.name()),
                        contacts,
                        response,
                        Stream.of(operator))
                .flatMap(Function.identity()));
    }

    /** In a name that is all capitals, they mark nothing. */
    private static Stream<String> acronyms(String name) {
        return name.codePoints().anyMatch(Character::isLowerCase)
                ? ACRONYM.matcher(name).results().map(MatchResult::group)
                : Stream.empty();
    }

    /** Stops a coordinator's slip. Others are not checked: the answer would tell them who takes part. */
    public static void refuseNames(Actor actor, String field, String text) {
        if (actor.may(Action.SEE_KEY)) {
            new Redaction(Laboratory.of(actor.study()).stream().map(Laboratory::name))
                    .names
                    .map(pattern -> pattern.matcher(text))
                    .filter(Matcher::find)
                    .ifPresent(name -> {
                        throw new Refusal(
                                field,
                                "This names “" + name.group() + "”, and people who know laboratories"
                                        + " only by code will read it. Take the name out.");
                    });
        }
    }

    public String apply(String text) {
        return names.map(pattern -> pattern.matcher(text).replaceAll(MARK)).orElse(text);
    }
}
