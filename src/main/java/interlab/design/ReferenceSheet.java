package interlab.design;

/** One saved state of a property's reference values. The latest counts. */
@Entity
@Immutable
class ReferenceSheet extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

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
