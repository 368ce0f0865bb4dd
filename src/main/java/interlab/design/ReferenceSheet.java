package interlab.design;

import interlab.platform.Json;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.HashMap;
import java.util.Map;
import org.hibernate.annotations.Immutable;

/** One saved state of a property's reference values. The latest counts. */
@Entity
@Immutable
class ReferenceSheet extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column
    private long studyId;

    private int propertyId;
    private String content;

    protected ReferenceSheet() {}

    ReferenceSheet(Study study, Property property, ReferenceValues values) {
        this.studyId = study.id();
        this.propertyId = property.id();
        this.content = Json.write(values);
    }

    static Map<Integer, ReferenceValues> latest(Study study) {
        Map<Integer, ReferenceValues> byProperty = new HashMap<>();
        ReferenceSheet.<ReferenceSheet>list("studyId = ?1 order by id", study.id())
                .forEach(sheet -> byProperty.put(sheet.propertyId, Json.read(sheet.content, ReferenceValues.class)));
        return byProperty;
    }
}
