package interlab.analysis;

import interlab.design.Design;
import interlab.design.Property;
import interlab.documents.Block;
import interlab.practices.PropertyAnalysis;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/studies/{study}")
@Transactional
public class AnalysisResource {
    @CheckedTemplate(basePath = "analysis")
    static class Templates {
        static native TemplateInstance empty(Actor actor);

        static native TemplateInstance flags(
                Actor actor,
                Design design,
                Property property,
                PropertyAnalysis figures,
                List<FlaggedCell> cells,
                List<FlaggedCell> openElsewhere);

        static native TemplateInstance blocks(
                Actor actor, Design design, Property property, String view, List<Block> blocks);
    }

    private final Access access;

    AnalysisResource(Access access) {
        this.access = access;
    }

    @GET
    @Path("analysis")
    public TemplateInstance flags(@RestPath long study, @RestQuery @Nullable Integer property) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        if (analysis.data().empty()) {
            return Templates.empty(actor);
        }
        Property chosen = analysis.design().propertyOrFirst(property);
        List<FlaggedCell> elsewhere = FlaggedCell.of(analysis).stream()
                .filter(cell -> cell.open() && !cell.property().equals(chosen))
                .collect(Collectors.toMap(
                        FlaggedCell::property, Function.identity(), (first, later) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        return Templates.flags(
                actor, analysis.design(), chosen, analysis.of(chosen), FlaggedCell.of(analysis, chosen), elsewhere);
    }

    @GET
    @Path("analysis/consistency")
    public TemplateInstance consistency(@RestPath long study, @RestQuery @Nullable Integer property) {
        return show(study, property, "consistency", PropertyAnalysis::consistency);
    }

    @GET
    @Path("analysis/worksheets")
    public TemplateInstance worksheets(@RestPath long study, @RestQuery @Nullable Integer property) {
        return show(study, property, "worksheets", PropertyAnalysis::worksheets);
    }

    private TemplateInstance show(
            long study, @Nullable Integer property, String view, Function<PropertyAnalysis, List<Block>> part) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        if (analysis.data().empty()) {
            return Templates.empty(actor);
        }
        Property chosen = analysis.design().propertyOrFirst(property);
        return Templates.blocks(actor, analysis.design(), chosen, view, part.apply(analysis.of(chosen)));
    }
}
