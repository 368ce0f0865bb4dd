package interlab.mail;

@Entity
@Immutable
class LinkToken extends PanacheEntityBase {
    @Id
    private String tokenHash;

    private UUID linkId;
    private boolean mailed;

    protected LinkToken() {}

    LinkToken(String token, UUID linkId, boolean mailed) {
        this.tokenHash = Digests.of(token);
        this.linkId = linkId;
        this.mailed = mailed;
    }

    UUID linkId() {
        return linkId;
    }

    boolean mailed() {
        return mailed;
    }
}
