package interlab.overview;

/**
 * Something for a person to do, with its reason.
 *
 * @param page within the study
 */
public record Step(String title, String why, String page) {}
