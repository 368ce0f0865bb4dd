package interlab.security.routes;

/** What a response means for the person who asked. */
enum Answer {
    SERVED,
    /** Let in, and then told what is wrong with the form. */
    INVALID,
    NOT_NOW,
    GONE,
    FORBIDDEN,
    NOT_FOUND,
    SIGN_IN,
    BROKEN
}
