package interlab.practices;

/** How much of the data a decision covers. */
public enum Scope {
    RESULT,
    CELL,
    LABORATORY,
    MATERIAL
}
