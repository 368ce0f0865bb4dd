package interlab.security;

/** Whom a reply or a mail reaches. "Own" is the laboratory that carries most of the markers. */
enum Viewer {
    COORDINATOR,
    STATISTICIAN,
    ADVISOR,
    TASK_GROUP,
    OWN_SUPERVISOR,
    OTHER_SUPERVISOR,
    OTHER_COORDINATOR,
    ADMINISTRATOR,
    STRANGER,
    /** The contact of a laboratory that answers by phone. They have no account, and get only mail. */
    CONTACT;

    boolean knowsCodesOnly() {
        return this == STATISTICIAN || this == ADVISOR || this == TASK_GROUP;
    }

    boolean supervises() {
        return this == OWN_SUPERVISOR || this == OTHER_SUPERVISOR;
    }
}
