package interlab.files;

@Entity
@Immutable
class StoredFile extends PanacheEntityBase {
    @Id
    private UUID id;

    private byte[] content;

    protected StoredFile() {}

    StoredFile(UUID id, byte[] content) {
        this.id = id;
        this.content = content;
    }

    byte[] content() {
        return content;
    }
}
