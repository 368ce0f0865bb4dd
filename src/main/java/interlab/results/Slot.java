package interlab.results;

/** The place of one result in a laboratory's work. */
public record Slot(int propertyId, int materialId, int replicate) {}
