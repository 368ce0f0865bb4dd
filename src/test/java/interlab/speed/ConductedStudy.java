package interlab.speed;

import interlab.forms.Upload;
import interlab.testing.Participants;
import interlab.testing.Screen;
import interlab.testing.Site;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A study of any size, taken through its pages. The first laboratory has a supervisor; the coordinator acts for the others. */
final class ConductedStudy {
    private static final int FIRST_RESULT = 5;
    private static final Object[] RESPONSE = {
        "phone",
        "555 0100",
        "address",
        "2 Side Street",
        "equipment",
        "Photometer",
        "experience",
        "Daily",
        "affirmed",
        "yes"
    };

    final Team team;
    final String url;
    private final Size size;
    private final List<String> laboratories = new ArrayList<>();

    /** Up to the shipment of the units. */
    ConductedStudy(Team team, Size size) {
        this.team = team;
        this.size = size;
        url = team.newStudy();
        design();
        recruit();
        page("/design").press("Send for review").ok();
        team.advisor().get(url + "/design").press("Approve the design").ok();
        page("/samples").press("Draw the units").press("Mark as shipped").ok();
    }

    private void design() {
        page("/method")
                .press(
                        "Save",
                        "designation",
                        "X100",
                        "methodTitle",
                        "Analytes in Water",
                        "version",
                        "2025",
                        "committee",
                        "Committee X")
                .ok();
        page("/properties")
                .press("Add them all", "list", lines(1, size.properties(), i -> Size.property(i) + "; mg/L; 2"))
                .ok();
        for (int i = 1; i <= size.materials(); i++) {
            page("/materials")
                    .press("Add the material", "name", "Water " + i, "level", "Level " + i)
                    .ok();
        }
        page("/replicates").press("Save", "replicates", size.replicates()).ok();
        page("/protocol/text")
                .press("Save", "contact", "1 Main Street", "questions", "Which apparatus?")
                .ok();
    }

    private void recruit() {
        Site.Member supervisor = team.supervisor();
        page("/laboratories")
                .press(
                        "Send the invitation",
                        "laboratory",
                        Size.laboratory(1),
                        "name",
                        supervisor.name(),
                        "email",
                        supervisor.email())
                .ok();
        supervisor
                .get("/")
                .press("Open it")
                .press("Accept the invitation", RESPONSE)
                .ok();
        Screen roster = page("/laboratories")
                .press(
                        "Send the invitations",
                        "list",
                        lines(
                                2,
                                size.laboratories(),
                                i -> Size.laboratory(i) + "; Contact; house" + i + "@example.org"))
                .ok();
        for (int i = 1; i <= size.laboratories(); i++) {
            laboratories.add(roster.link(Size.laboratory(i)).replaceAll(".*/", ""));
            if (i > 1) {
                roster.follow(Size.laboratory(i))
                        .press(
                                "Record the response",
                                Stream.concat(Stream.of("name", "Contact"), Stream.of(RESPONSE))
                                        .toArray())
                        .ok();
            }
        }
    }

    private static String lines(int from, int to, IntFunction<String> line) {
        return IntStream.rangeClosed(from, to).mapToObj(line).collect(Collectors.joining("\n"));
    }

    /** As the coordinator sees it. */
    Screen page(String path) {
        return team.coordinator().get(url + path);
    }

    String bench(int laboratory) {
        return "/bench/" + id(laboratory);
    }

    String id(int laboratory) {
        return laboratories.get(laboratory - 1);
    }

    /** The laboratory's own data sheet, filled in. */
    Upload workbook(int laboratory) {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(
                page(bench(laboratory) + "/data-sheet.xlsx").bytes()))) {
            Map<String, Integer> filled = new HashMap<>();
            for (Row row : workbook.getSheetAt(0)) {
                Cell name = row.getCell(2);
                if (name != null && name.getStringCellValue().startsWith("Analyte ")) {
                    int property = Integer.parseInt(name.getStringCellValue().substring("Analyte ".length()));
                    int material = row.getCell(1).getStringCellValue().charAt(0) - 'A' + 1;
                    for (int column = FIRST_RESULT; column < row.getLastCellNum(); column++) {
                        int replicate = filled.merge(property + " " + material, 1, Integer::sum);
                        row.getCell(column)
                                .setCellValue(
                                        Double.parseDouble(size.result(laboratory, property, material, replicate)));
                    }
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return new Upload("results.xlsx", bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the page "Check your results". */
    Screen upload(int laboratory, Upload workbook) {
        return team.coordinator().post(url + bench(laboratory) + "/upload", "file", workbook);
    }

    ConductedStudy inAnalysis() {
        for (int laboratory = 1; laboratory <= size.laboratories(); laboratory++) {
            Participants.submit(upload(laboratory, workbook(laboratory)), "").ok();
            page("/progress/" + id(laboratory)).press("Accept the results").ok();
        }
        page("/progress").press("Close testing").ok();
        return this;
    }

    /** With every flagged cell retained. */
    ConductedStudy approved() {
        page("/flags")
                .press("Preview the effect", "which", "matching", "kind", "RETAIN", "reason", "No cause found")
                .press("Adopt for the task group")
                .ok();
        team.statistician().get(url + "/statement").press("Save the statement").ok();
        page("/final-review").press("Send for final review").ok();
        team.advisor().get(url + "/final-review").press("Approve the statement").ok();
        return this;
    }

    /** The pages that each person reads while the study is in Analysis. */
    Map<Site.Member, List<String>> pages() {
        String cell =
                page("/flags").html().select("a[href*=/cells/]").attr("href").substring(url.length());
        return Map.of(
                team.coordinator(),
                        addresses(
                                "",
                                "/laboratories",
                                "/laboratories/" + id(2),
                                "/samples",
                                "/progress",
                                "/progress/" + id(2),
                                "/team",
                                "/history",
                                "/mail",
                                "/design"),
                team.statistician(),
                        addresses(
                                "",
                                "/analysis",
                                "/analysis/consistency",
                                "/analysis/worksheets",
                                "/flags",
                                cell,
                                "/statement",
                                "/exports"),
                team.advisor(), addresses("", "/design", "/analysis", "/decisions", "/final-review", "/report"),
                team.taskGroup(), addresses("", "/analysis", "/analysis/consistency", "/discussion", "/statement"),
                team.supervisor(), addresses(bench(1), bench(1) + "/grid", "/protocol"));
    }

    private List<String> addresses(String... paths) {
        return Stream.concat(Stream.of("/"), Stream.of(paths).map(path -> url + path))
                .toList();
    }
}
