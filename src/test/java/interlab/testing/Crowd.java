package interlab.testing;

import interlab.forms.Upload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Any number of laboratories that answer by phone and mail their sheets, so that the coordinator acts for them. */
public final class Crowd {
    /** A value by laboratory, the position of the material, and the value's number, each from 1. */
    public interface Values {
        String of(int laboratory, int material, int number);
    }

    private final Participants study;
    private final List<String> ids = new ArrayList<>();

    public Crowd(Participants study, int size) {
        this.study = study;
        String list = IntStream.rangeClosed(1, size)
                .mapToObj(i -> name(i) + "; Contact; crowd" + i + "@example.org")
                .collect(Collectors.joining("\n"));
        Screen roster = study.coordinator
                .get(study.url + "/laboratories")
                .press("Send the invitations", "list", list)
                .ok();
        for (int i = 1; i <= size; i++) {
            ids.add(roster.follow(name(i))
                    .press(
                            "Record the response",
                            "name",
                            "Contact",
                            "phone",
                            "1",
                            "address",
                            "a",
                            "equipment",
                            "e",
                            "experience",
                            "x",
                            "affirmed",
                            "yes")
                    .ok()
                    .path()
                    .replaceAll(".*/", ""));
        }
    }

    public static String name(int laboratory) {
        return "Testing House %02d".formatted(laboratory);
    }

    /** The rows of a published example, without the header. */
    public static List<List<String>> example(String file) throws IOException {
        return Files.readAllLines(Path.of("src/main/resources/examples", file)).stream()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    public String id(int laboratory) {
        return ids.get(laboratory - 1);
    }

    /** One row per value. Blind labels tell nothing, so the material comes from the database. */
    public Upload sheet(int laboratory, int valuesPerUnit, Values values) throws SQLException, IOException {
        StringBuilder sheet = new StringBuilder("Label,Result\n");
        for (String unit : study.site.sql(
                "select label || ' ' || dense_rank() over (order by material_id) || ' ' || replicate from test_unit u"
                        + " join assignment a on a.id = assignment_id where laboratory_id = '" + id(laboratory)
                        + "'")) {
            String[] parts = unit.split(" ", -1);
            for (int i = 1; i <= valuesPerUnit; i++) {
                int number = (Integer.parseInt(parts[2]) - 1) * valuesPerUnit + i;
                sheet.append(parts[0])
                        .append(',')
                        .append(values.of(laboratory, Integer.parseInt(parts[1]), number))
                        .append('\n');
            }
        }
        return new Upload("mailed.csv", sheet.toString().getBytes(StandardCharsets.UTF_8));
    }

    public void reportAndAccept(int valuesPerUnit, Values values) throws SQLException, IOException {
        for (int laboratory = 1; laboratory <= ids.size(); laboratory++) {
            Screen check = study.coordinator.post(
                    study.url + "/bench/" + id(laboratory) + "/upload",
                    "file",
                    sheet(laboratory, valuesPerUnit, values));
            Participants.submit(check, "").ok();
            study.coordinator
                    .get(study.url + "/progress/" + id(laboratory))
                    .press("Accept the results")
                    .ok();
        }
        study.coordinator.get(study.url + "/progress").press("Close testing").ok();
    }
}
