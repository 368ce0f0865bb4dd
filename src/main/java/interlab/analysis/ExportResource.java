package interlab.analysis;

import interlab.sheets.ExportTable;
import interlab.sheets.Exports;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.web.Download;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class ExportResource {
    @CheckedTemplate(basePath = "analysis")
    static class Templates {
        static native TemplateInstance exports(Actor actor, List<String> tables);
    }

    private final Access access;

    ExportResource(Access access) {
        this.access = access;
    }

    @GET
    @Path("exports")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        return Templates.exports(
                actor,
                Tabulation.statistics(new StudyAnalysis(actor.study())).stream()
                        .map(ExportTable::name)
                        .toList());
    }

    @GET
    @Path("exports/{name}.xlsx")
    public Response workbook(@RestPath long study, @RestPath String name) {
        StudyAnalysis analysis =
                new StudyAnalysis(access.view(study, Action.FOLLOW_STUDY).study());
        List<ExportTable> tables = switch (name) {
            case "data" -> List.of(Tabulation.data(analysis));
            case "statistics" -> Tabulation.statistics(analysis);
            default -> List.of();
        };
        if (tables.isEmpty()) {
            throw new NotFoundException();
        }
        return Download.of("study-" + study + "-" + name + ".xlsx", Exports.xlsx(tables));
    }

    @GET
    @Path("exports/{name}.csv")
    public Response csv(@RestPath long study, @RestPath String name) {
        StudyAnalysis analysis =
                new StudyAnalysis(access.view(study, Action.FOLLOW_STUDY).study());
        ExportTable table = name.equals("data")
                ? Tabulation.data(analysis)
                : Tabulation.statistics(analysis).stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow(NotFoundException::new);
        return Download.of("study-" + study + "-" + name + ".csv", Exports.csv(table));
    }
}
