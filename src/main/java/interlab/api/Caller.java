package interlab.api;

import interlab.accounts.Visitor;
import interlab.study.Access;
import interlab.study.Actor;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;

/** The way to a study for a program: {@link Access}, as the owner of the request's token. */
@RequestScoped
class Caller {
    private final Visitor visitor;
    private final Access access;

    Caller(Visitor visitor, Access access) {
        this.visitor = visitor;
        this.access = access;
    }

    List<Actor> studies() {
        visitor.identifyByToken();
        return Access.studiesOf(visitor.account()).stream()
                .filter(actor -> !actor.study().comparison())
                .toList();
    }

    Actor view(long study) {
        visitor.identifyByToken();
        return access.view(study);
    }

    Actor change(long study) {
        visitor.identifyByToken();
        return access.change(study);
    }

    String tokenName() {
        return visitor.identifyByToken().name();
    }
}
