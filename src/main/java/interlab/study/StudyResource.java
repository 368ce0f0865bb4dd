package interlab.study;

import interlab.accounts.Account;
import interlab.accounts.Visitor;
import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.practices.Practice;
import interlab.practices.Practices;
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
import java.util.List;
import java.util.stream.Stream;

@Path("/")
@Transactional
public class StudyResource {
    @CheckedTemplate(basePath = "study")
    static class Templates {
        static native TemplateInstance create(List<Option> practices, List<Option> zones);
    }

    private final Studies studies;
    private final Visitor visitor;
    private final Browser browser;

    StudyResource(Studies studies, Visitor visitor, Browser browser) {
        this.studies = studies;
        this.visitor = visitor;
        this.browser = browser;
    }

    @GET
    @Path("new-study")
    public TemplateInstance page() {
        Studies.requireCreator(visitor.account());
        return Templates.create(
                // The general practice is registered first, and is the answer for whatever the others leave.
                Stream.concat(
                                Practices.all().stream().skip(1),
                                Practices.all().stream().limit(1))
                        .map(practice -> new Option(
                                practice.id(),
                                practice.traits().suits(),
                                practice.designation() + ". "
                                        + practice.traits().outline()))
                        .toList(),
                Schedule.zones());
    }

    @POST
    @Path("new-study")
    public Response create(@Context Form form) {
        Account account = Studies.requireCreator(visitor.account());
        Schedule schedule = form.valid(Schedule.read(form));
        Practice practice = Practices.all().stream()
                .filter(offered -> offered.id().equals(form.raw("practice")))
                .findFirst()
                .orElseThrow(() -> new Refusal("practice", "Choose a practice from the list."));
        return browser.done(studies.create(account, practice, schedule).url(), "The study is created.");
    }
}
