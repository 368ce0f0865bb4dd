package interlab.analysis;

import interlab.design.Property;
import interlab.platform.Json;
import interlab.practices.StatementForm;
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

/** The statistician's choice of form for one property's statement. The latest counts. */
@Entity
@Immutable
class ChosenForm extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column
    private long studyId;

    private int propertyId;
    private String form;

    protected ChosenForm() {}

    ChosenForm(Study study, Property property, StatementForm form) {
        this.studyId = study.id();
        this.propertyId = property.id();
        this.form = Json.write(form);
    }

    static Map<Integer, StatementForm> latest(Study study) {
        Map<Integer, StatementForm> byProperty = new HashMap<>();
        ChosenForm.<ChosenForm>list("studyId = ?1 order by id", study.id())
                .forEach(chosen -> byProperty.put(chosen.propertyId, Json.read(chosen.form, StatementForm.class)));
        return byProperty;
    }
}
