package interlab.comparison;

import interlab.accounts.Account;
import interlab.accounts.Visitor;
import interlab.forms.Form;
import interlab.study.Schedule;
import interlab.study.Studies;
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

@Path("/new-comparison")
@Transactional
public class NewComparisonResource {
    @CheckedTemplate(basePath = "comparison")
    static class Templates {
        static native TemplateInstance create(List<Option> zones);
    }

    private final Comparisons comparisons;
    private final Visitor visitor;
    private final Browser browser;

    NewComparisonResource(Comparisons comparisons, Visitor visitor, Browser browser) {
        this.comparisons = comparisons;
        this.visitor = visitor;
        this.browser = browser;
    }

    @GET
    public TemplateInstance page() {
        Studies.requireCreator(visitor.account());
        return Templates.create(Schedule.zones());
    }

    @POST
    public Response create(@Context Form form) {
        Account account = Studies.requireCreator(visitor.account());
        Schedule schedule = Schedule.read(form);
        Plan plan = form.valid(Plan.read(form));
        return browser.done(comparisons.create(account, schedule, plan).url(), "The comparison is created.");
    }
}
