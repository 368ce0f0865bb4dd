package interlab.security;

/** Words and values that occur nowhere else, and who may see each. One word each, so that no PDF wraps it. */
enum Marker {
    TITLE("Quillwort"),
    LABORATORY("Zanthorp"),
    OTHER_LABORATORY("Yarbrook"),
    SUPERVISOR("Xanthippe"),
    SUPERVISOR_EMAIL("wexcombe"),
    OTHER_SUPERVISOR("Vortigern"),
    OTHER_SUPERVISOR_EMAIL("ulverley"),
    DELIVERY_ADDRESS("Thrupwick"),
    TELEPHONE("Sedgwold"),
    OPERATOR("Rumbelow"),
    TRACKING_NUMBER("Pendragh"),
    DAMAGE("Oxenhope"),
    FILE_NAME("Nettlebed"),
    EVENT_LOG_AS_WRITTEN("Mugglewick"),
    EVENT_LOG_AS_RELEASED("Lopwell"),
    QUERY("Kexbrough"),
    ANSWER("Jevington"),
    CONFIRMATION("Inkberrow"),
    RESULT("40.73915"),
    OTHER_RESULT("40.28461"),
    MATERIAL("Hexworthy"),
    NOMINAL_LEVEL("Gribthorpe"),
    SUPPLIER("Fazeley"),
    PREPARATION("Ebchester"),
    TRUE_VALUE("40.58273"),
    TRUE_VALUE_SOURCE("Drybeck"),
    COMMENT("Cwmystwyth"),
    DECISION("Blubberhouses");

    final String word;

    Marker(String word) {
        this.word = word;
    }

    /** The table of roles in docs/workflow.md. */
    boolean mayReach(Reply reply) {
        Viewer viewer = reply.viewer();
        boolean team = viewer.knowsCodesOnly();
        boolean own = viewer == Viewer.OWN_SUPERVISOR;
        boolean other = viewer == Viewer.OTHER_SUPERVISOR;
        // Accounts are the administrator's job, and handing a role over takes the name of its study.
        boolean managesAccounts =
                viewer == Viewer.ADMINISTRATOR && reply.address().startsWith("/admin/accounts");
        return viewer == Viewer.COORDINATOR
                || switch (this) {
                    case TITLE -> team || viewer.supervises() || viewer == Viewer.CONTACT || managesAccounts;
                    case LABORATORY -> own || listsLaboratories(reply);
                    case OTHER_LABORATORY -> other || listsLaboratories(reply);
                    case SUPERVISOR, SUPERVISOR_EMAIL -> own || managesAccounts;
                    case OTHER_SUPERVISOR, OTHER_SUPERVISOR_EMAIL -> other || managesAccounts;
                    case DELIVERY_ADDRESS,
                            TELEPHONE,
                            OPERATOR,
                            TRACKING_NUMBER,
                            DAMAGE,
                            FILE_NAME,
                            EVENT_LOG_AS_WRITTEN,
                            QUERY,
                            ANSWER -> own;
                    case CONFIRMATION -> false;
                    case RESULT, EVENT_LOG_AS_RELEASED -> own || team;
                    case OTHER_RESULT -> other || (team && reply.stage() != Stage.TESTING);
                    case MATERIAL ->
                        team || (viewer.supervises() && reply.address().endsWith("/feedback.pdf"));
                    case NOMINAL_LEVEL, SUPPLIER, PREPARATION, TRUE_VALUE, TRUE_VALUE_SOURCE, COMMENT, DECISION -> team;
                };
    }

    /** Only the report has the list: for the advisor from Final review on, and for the team once it is filed. */
    static boolean listsLaboratories(Reply reply) {
        return reply.address().matches(".*/report(\\.pdf|/editions/\\d+\\.(pdf|zip))")
                && (reply.stage() == Stage.FILED
                        ? reply.viewer().knowsCodesOnly()
                        : reply.stage() == Stage.FINAL_REVIEW && reply.viewer() == Viewer.ADVISOR);
    }
}
