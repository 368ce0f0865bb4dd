package interlab.documents;

/** A heading of level 1 to 3. Levels 1 and 2 enter the contents and the bookmarks. */
public record Heading(int level, String text) implements Block {}
