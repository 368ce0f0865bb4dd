package interlab.cli.analyze;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import interlab.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of {@code interlab analyze}. */
record Run(int status, String out, String err) {
    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] line = Stream.concat(Stream.of("analyze"), Stream.of(arguments).map(Object::toString))
                .toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), line);
        return new Run(status, out.toString(), err.toString());
    }

    static Run e691(Object... arguments) {
        return of(Stream.concat(Stream.of("--practice", "e691"), Stream.of(arguments))
                .toArray());
    }

    JsonNode json() throws JsonProcessingException {
        return new ObjectMapper().readTree(out);
    }
}
