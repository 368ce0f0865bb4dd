package interlab.security.routes;

import static interlab.security.routes.Answer.FORBIDDEN;
import static interlab.security.routes.Answer.GONE;
import static interlab.security.routes.Answer.INVALID;
import static interlab.security.routes.Answer.NOT_FOUND;
import static interlab.security.routes.Answer.NOT_NOW;
import static interlab.security.routes.Answer.SERVED;
import static interlab.security.routes.Answer.SIGN_IN;

import interlab.security.routes.Stage.Kind;
import interlab.study.Phase;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One line of the table, and the answers that follow from it. */
record Rule(
        String method,
        String path,
        Set<Kind> kinds,
        Set<Who> who,
        Set<Phase> phases,
        Phase supervisorsFrom,
        List<String> needs,
        String fields,
        boolean unsent) {
    private static final Pattern OBJECT = Pattern.compile("\\{(.+?)}");

    String key() {
        return Routes.key(method, path);
    }

    boolean reads() {
        return method.equals("GET");
    }

    /** An object that does not exist gets an id of the right form, so that the request still reaches the route. */
    String address(Stage stage) {
        return OBJECT.matcher(path)
                .replaceAll(name -> stage.objects()
                        .getOrDefault(
                                name.group(1),
                                Set.of("decision", "edition").contains(name.group(1))
                                        ? "1"
                                        : "00000000-0000-0000-0000-000000000000"));
    }

    boolean findsItsObjects(Stage stage) {
        return Stream.concat(needs.stream(), OBJECT.matcher(path).results().map(name -> name.group(1)))
                .allMatch(stage.objects()::containsKey);
    }

    /** Whether the route is for this sort of thing at all. A pilot has the addresses of a study. */
    boolean belongsTo(Kind kind) {
        return kinds.contains(kind)
                || (kind == Kind.STUDY && kinds.contains(Kind.PILOT))
                || (kind == Kind.PILOT && kinds.contains(Kind.STUDY));
    }

    boolean allows(Who person, Stage stage) {
        return isFor(person, stage) && kinds.contains(stage.kind()) && phases.contains(stage.phase());
    }

    Set<Answer> expected(Who person, Stage stage) {
        if (!isFor(person, stage)) {
            return refusals(person, stage);
        }
        Set<Answer> answers = !allows(person, stage)
                ? EnumSet.of(NOT_NOW, GONE)
                : reads() ? EnumSet.of(SERVED) : EnumSet.of(SERVED, INVALID);
        if (!findsItsObjects(stage)) {
            answers.addAll(Set.of(NOT_FOUND, GONE, INVALID));
        }
        return answers;
    }

    private boolean isFor(Who person, Stage stage) {
        return who.contains(person)
                && !hiddenFrom(person, stage)
                && !(person.supervises() && stage.phase().compareTo(supervisorsFrom) < 0);
    }

    /** To someone without a role in it, a study does not exist. */
    private boolean hiddenFrom(Who person, Stage stage) {
        return path.contains("{study}") && !(stage.members().contains(person) && belongsTo(stage.kind()));
    }

    private Set<Answer> refusals(Who person, Stage stage) {
        if (who.isEmpty()) {
            return Set.of(NOT_FOUND, GONE);
        } else if (person == Who.SIGNED_OUT) {
            return Set.of(SIGN_IN);
        } else if (hiddenFrom(person, stage)) {
            return Set.of(NOT_FOUND);
        }
        // Another laboratory's supervisor has the right role, and so may be told of the phase first.
        boolean early =
                person == Who.OTHER_SUPERVISOR && who.contains(Who.SUPERVISOR) && !allows(Who.SUPERVISOR, stage);
        return early ? Set.of(FORBIDDEN, NOT_FOUND, NOT_NOW) : Set.of(FORBIDDEN, NOT_FOUND);
    }
}
