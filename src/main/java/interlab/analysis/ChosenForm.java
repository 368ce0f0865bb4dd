package interlab.analysis;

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
