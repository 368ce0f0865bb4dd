package interlab.analysis;

import interlab.design.Property;
import interlab.platform.Json;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.HashMap;
import java.util.Map;
import org.hibernate.annotations.Immutable;

/** What the statistician chose for one property: its transformation, or the form of its statement. The latest counts. */
@Entity
@Immutable
class PropertyChoice extends PanacheEntityBase {
    enum Kind {
        FORM,
        SCALES
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column
    private long studyId;

    private int propertyId;

    @Enumerated(EnumType.STRING)
    @Column
    private Kind kind;

    private String content;

    protected PropertyChoice() {}

    PropertyChoice(Study study, Property property, Kind kind, Record content) {
        this.studyId = study.id();
        this.propertyId = property.id();
        this.kind = kind;
        this.content = Json.write(content);
    }

    /** By the property's id. */
    static <T> Map<Integer, T> latest(Study study, Kind kind, Class<T> type) {
        Map<Integer, T> byProperty = new HashMap<>();
        PropertyChoice.<PropertyChoice>list("studyId = ?1 and kind = ?2 order by id", study.id(), kind)
                .forEach(chosen -> byProperty.put(chosen.propertyId, Json.read(chosen.content, type)));
        return byProperty;
    }
}
