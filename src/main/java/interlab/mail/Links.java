package interlab.mail;

import interlab.platform.Digests;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Makes and honors one-time links. Opening one changes nothing, so a mail scanner cannot use it up. */
@ApplicationScoped
public class Links {
    /** A link that still works. Only one that came by mail proves the address. */
    public record Opened(UUID subjectId, boolean mailed) {}

    private final Clock clock;

    Links(Clock clock) {
        this.clock = clock;
    }

    public Link create(Link.Purpose purpose, UUID subjectId) {
        Link link = new Link(purpose, subjectId, clock.instant());
        link.persist();
        return link;
    }

    /** The path of a new link that is shown on a page instead of being mailed. */
    public String copy(Link.Purpose purpose, UUID subjectId) {
        return mint(create(purpose, subjectId), false);
    }

    /** Locks the link, so that two requests with it take turns. */
    public Opened open(Link.Purpose purpose, String token) {
        LinkToken found = LinkToken.findById(Digests.of(token));
        if (found != null) {
            Link link = Link.findById(found.linkId(), LockModeType.PESSIMISTIC_WRITE);
            if (link.serves(purpose, clock.instant())) {
                return new Opened(link.subjectId(), found.mailed());
            }
        }
        throw gone(purpose);
    }

    public static WebApplicationException gone(Link.Purpose purpose) {
        return new WebApplicationException(
                "It was used already, has expired or was not copied whole. " + purpose.remedy(), Response.Status.GONE);
    }

    /** When each link to these subjects was mailed or copied, oldest first. */
    public Map<UUID, List<Instant>> madeFor(List<UUID> subjectIds) {
        return Link.<Link>list("subjectId in ?1", subjectIds).stream()
                .sorted(Comparator.comparing(Link::madeAt))
                .collect(Collectors.groupingBy(Link::subjectId, Collectors.mapping(Link::madeAt, Collectors.toList())));
    }

    /** Ends every link to this subject. */
    public void useUp(UUID subjectId) {
        Link.update("used = true where subjectId = ?1", subjectId);
    }

    String mint(Link link, boolean mailed) {
        String token = Digests.newSecret();
        new LinkToken(token, link.id(), mailed).persist();
        return link.path(token);
    }
}
