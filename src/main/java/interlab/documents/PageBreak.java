package interlab.documents;

public record PageBreak() implements Block {}
