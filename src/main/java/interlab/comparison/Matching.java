package interlab.comparison;

import interlab.agreement.Agreement;
import interlab.agreement.IncomparableException;
import interlab.agreement.StudyMeans;
import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.platform.Digests;
import interlab.sheets.MeansRow;
import interlab.study.Actor;
import interlab.web.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The form in which a person says which material of one study is which of the other. */
public record Matching(Candidate x, Candidate y, Setup setup) {
    /** A material of X, with the one of Y that is proposed for it. */
    public record Line(String field, String label, String proposed) {}

    static Matching of(Actor actor, String keyX, String keyY) {
        Candidate x = Candidate.chosen(actor.account(), keyX, "x");
        Candidate y = Candidate.chosen(actor.account(), keyY, "y");
        if (keyX.equals(keyY)) {
            throw new Refusal("y", "That is the choice for method X too. Choose the study of the other method.");
        }
        return new Matching(x, y, SetupVersion.latest(actor.study()));
    }

    public List<Line> lines() {
        return x.means().materials().stream()
                .map(mean -> new Line(field(mean), x.label(mean), proposed(mean)))
                .toList();
    }

    public List<Option> partners() {
        return Stream.concat(
                        Stream.of(new Option("", "None: leave it out")),
                        y.means().materials().stream().map(mean -> new Option(mean.material(), y.label(mean))))
                .toList();
    }

    /** As matched before, or else by name. */
    private String proposed(StudyMeans.Mean mean) {
        MatchedStudies earlier = setup.studies();
        if (earlier != null
                && earlier.x().key().equals(x.key())
                && earlier.y().key().equals(y.key())) {
            return earlier.partnerOf(mean.material());
        }
        return y.means().materials().stream()
                .filter(other -> y.name(other).equalsIgnoreCase(x.name(mean)))
                .map(StudyMeans.Mean::material)
                .findFirst()
                .orElse("");
    }

    /** Of the two studies' figures as shown. */
    public String sources() {
        return Digests.of(x.digest() + y.digest());
    }

    MatchedStudies read(Form form) {
        if (!form.raw("_sources").equals(sources())) {
            throw new Refusal(
                    "One of the studies changed while you were matching, so nothing was saved. Your choices are kept below, with the new means. Check them and send them again.");
        }
        List<StudyMeans.Mean> ofX = new ArrayList<>();
        List<StudyMeans.Mean> ofY = new ArrayList<>();
        List<MeansRow> rows = new ArrayList<>();
        for (StudyMeans.Mean mean : x.means().materials()) {
            String field = field(mean);
            y.means().materials().stream()
                    .filter(other -> other.material().equals(form.raw(field)))
                    .findFirst()
                    .ifPresent(partner -> {
                        if (ofY.contains(partner)) {
                            form.reject(
                                    field,
                                    y.name(partner) + " of method Y is matched twice. Give it to one material only.");
                        }
                        ofX.add(mean);
                        ofY.add(partner);
                        try {
                            rows.add(StudyMeans.match(name(mean, partner), mean, partner));
                        } catch (IncomparableException e) {
                            form.reject(field, e.reason());
                        }
                    });
        }
        try {
            Agreement.check(form.valid(rows));
        } catch (IncomparableException e) {
            throw new Refusal(e.reason());
        }
        return new MatchedStudies(SourceStudy.of(x, ofX), SourceStudy.of(y, ofY), rows);
    }

    private String name(StudyMeans.Mean ofX, StudyMeans.Mean ofY) {
        return x.name(ofX).equalsIgnoreCase(y.name(ofY)) ? x.name(ofX) : x.name(ofX) + " / " + y.name(ofY);
    }

    private static String field(StudyMeans.Mean mean) {
        return "match" + mean.material();
    }
}
