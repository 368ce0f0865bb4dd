package interlab.security;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Client;
import interlab.testing.Mailbox.Letter;
import interlab.testing.Patience;
import interlab.testing.Screen;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Follows every link as every role, and asks as each role for every address that any role has found. */
final class Crawler {
    private final MarkedStudy study;
    private final List<Reply> replies = new ArrayList<>();
    private final Map<String, Integer> mailsRead = new HashMap<>();

    Crawler(MarkedStudy study) {
        this.study = study;
    }

    List<Reply> replies() {
        return List.copyOf(replies);
    }

    void crawl(Stage stage) throws SQLException, IOException {
        Set<String> seen = new HashSet<>();
        List<String> next = study.entrances();
        ExecutorService threads = Executors.newFixedThreadPool(3);
        try {
            while (seen.addAll(next)) {
                List<String> addresses = next;
                // A role's requests go one after another, since they share its cookies.
                List<Reply> found = study.clients.keySet().stream()
                        .map(viewer -> CompletableFuture.supplyAsync(
                                () -> addresses.stream()
                                        .map(address -> request(stage, viewer, address))
                                        .toList(),
                                threads))
                        .toList()
                        .stream()
                        .flatMap(each -> each.join().stream())
                        .toList();
                replies.addAll(found);
                next = found.stream()
                        .flatMap(reply -> reply.links().stream())
                        .map(link -> link.replaceFirst("#.*", ""))
                        .filter(link -> !seen.contains(link) && study.concerns(link))
                        .distinct()
                        .toList();
            }
        } finally {
            threads.shutdown();
        }
        readMail(stage);
    }

    private Reply request(Stage stage, Viewer viewer, String address) {
        Client client = study.clients.get(viewer);
        String token = study.tokens.get(viewer);
        Screen screen = address.startsWith("/api/") && token != null
                ? client.call(address, null, "Authorization", "Bearer " + token)
                : client.get(address);
        Reply reply = Reply.of(stage, viewer, address, screen);
        assertThat(reply.status()).as("%s", reply).isLessThan(500);
        return reply;
    }

    private void readMail(Stage stage) throws SQLException, IOException {
        Patience.until("the study’s mail to go out", () -> Optional.of(study).filter(each -> !mailWaits()));
        Set<String> recipients = new TreeSet<>(study.addresses.keySet());
        recipients.addAll(study.site.sql("select recipient from outgoing_mail where study_id = " + study.number));
        for (String recipient : recipients) {
            List<Letter> letters = study.site.mail.to(recipient);
            // Whoever else gets mail about the study has a stranger's rights.
            Viewer viewer = study.addresses.getOrDefault(recipient, Viewer.STRANGER);
            letters.stream()
                    .skip(mailsRead.getOrDefault(recipient, 0))
                    .forEach(letter -> replies.add(Reply.of(stage, viewer, letter)));
            mailsRead.put(recipient, letters.size());
        }
    }

    private boolean mailWaits() {
        try {
            return !study.site
                    .sql("select id from outgoing_mail where state = 'WAITING' and study_id = " + study.number)
                    .isEmpty();
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
