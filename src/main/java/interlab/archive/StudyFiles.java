package interlab.archive;

import interlab.analysis.Calculation;
import interlab.analysis.Proposal;
import interlab.analysis.StudyAnalysis;
import interlab.design.Design;
import interlab.documents.Facts;
import interlab.documents.PlainText;
import interlab.practices.Practices;
import interlab.statement.Statement;
import interlab.study.Study;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** An interlaboratory study to the files of its archive, and back to its figures. */
public final class StudyFiles {
    static final String DESIGN = "design.json";
    static final String APPROVALS = "approvals.json";
    static final String STATEMENT = "statement.txt";

    private static final String DECISIONS = "decisions.json";

    record Plan(String title, String practice, Design design, Map<Integer, Calculation.Terms> properties) {}

    /** Without the record of the contact with the laboratory, which may name people. */
    record Taken(int number, String title, boolean inForce, Proposal proposal, Facts record) {}

    record Decided(List<Taken> decisions) {}

    private StudyFiles() {}

    public static Contents of(Statement statement, String number) {
        StudyAnalysis analysis = statement.analysis();
        Study study = analysis.study();
        Calculation calculation = analysis.calculation();
        return new Contents(Map.of(
                ResultFiles.DATA,
                ResultFiles.write(analysis.design(), analysis.data(), true),
                ResultFiles.REPLACED,
                ResultFiles.write(analysis.design(), analysis.data(), false),
                DESIGN,
                ArchiveJson.write(
                        new Plan(study.title(), study.practice().id(), analysis.design(), calculation.terms())),
                DECISIONS,
                ArchiveJson.write(new Decided(analysis.rulings().stream()
                        .map(ruling -> new Taken(
                                ruling.number(),
                                ruling.title(),
                                ruling.inForce(),
                                ruling.proposal(),
                                ruling.facts(analysis)))
                        .toList())),
                APPROVALS,
                Approval.fileOf(study),
                Computed.FILE,
                ArchiveJson.write(Computed.of(analysis.all())),
                STATEMENT,
                PlainText.render(statement.blocks(Optional.of(number))).getBytes(StandardCharsets.UTF_8)));
    }

    static Computed recompute(Function<String, byte[]> files) {
        Plan plan = ArchiveJson.read(files.apply(DESIGN), Plan.class);
        Calculation calculation = new Calculation(
                Practices.byId(plan.practice()),
                plan.design(),
                ResultFiles.read(plan.design(), files.apply(ResultFiles.DATA), files.apply(ResultFiles.REPLACED)),
                plan.properties());
        List<Proposal> inForce = ArchiveJson.read(files.apply(DECISIONS), Decided.class).decisions().stream()
                .filter(Taken::inForce)
                .map(Taken::proposal)
                .toList();
        return Computed.of(plan.design().properties().stream()
                .map(property -> calculation.analyze(property, inForce))
                .toList());
    }
}
