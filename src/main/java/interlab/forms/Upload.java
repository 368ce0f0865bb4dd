package interlab.forms;

/** A file as the browser sent it. */
@SuppressWarnings("ArrayRecordComponent")
public record Upload(String name, byte[] content) {
    public static final int MAX_BYTES = 20 * 1024 * 1024;
}
