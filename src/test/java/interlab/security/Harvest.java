package interlab.security;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The marked study and all that its crawls brought back. Made once, since two tests read it. */
record Harvest(MarkedStudy study, List<Reply> replies) {
    private static @Nullable Harvest shared;

    static synchronized Harvest shared() throws SQLException, IOException {
        if (shared == null) {
            MarkedStudy study = new MarkedStudy("e691");
            Crawler crawler = new Crawler(study);
            study.toTesting();
            crawler.crawl(Stage.TESTING);
            study.toAnalysis();
            crawler.crawl(Stage.ANALYSIS);
            study.toFinalReview();
            crawler.crawl(Stage.FINAL_REVIEW);
            study.toFiled();
            crawler.crawl(Stage.FILED);
            shared = new Harvest(study, crawler.replies());
        }
        return shared;
    }

    Stream<Reply> of(Reply.Kind kind) {
        return replies.stream().filter(reply -> reply.kind() == kind);
    }

    Stream<Part> parts(Part.Format format) {
        return replies.stream()
                .flatMap(reply -> reply.parts().stream())
                .filter(part -> part.format() == format)
                .distinct();
    }
}
