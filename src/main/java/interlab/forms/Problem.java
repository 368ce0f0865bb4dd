package interlab.forms;

/** A cause and its remedy. The field is empty when no single one is at fault. */
public record Problem(String field, String message) {}
