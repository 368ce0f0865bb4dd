package interlab.documents;

import java.util.List;

public record Bullets(List<String> items) implements Block {}
