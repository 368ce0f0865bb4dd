package interlab.speed;

import interlab.testing.Screen;
import interlab.testing.Site;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/** People who each read their pages in turn, all at once. It stops by itself. */
final class Load {
    record Visit(String page, double milliseconds, boolean failed) {}

    private final List<Visit> visits = Collections.synchronizedList(new ArrayList<>());
    private final Duration length;

    /** Each pause is drawn evenly from nothing to twice the mean. */
    Load(Map<Site.Member, List<String>> people, Duration meanPause, Duration length) throws InterruptedException {
        this.length = length;
        long end = System.nanoTime() + length.toNanos();
        List<Thread> threads = new ArrayList<>();
        people.forEach((person, pages) -> threads.add(new Thread(() -> browse(person, pages, meanPause, end))));
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
    }

    private void browse(Site.Member person, List<String> pages, Duration meanPause, long end) {
        Random random = new Random(person.name().hashCode());
        for (int i = random.nextInt(pages.size()); System.nanoTime() - end < 0; i++) {
            LockSupport.parkNanos((long) (2 * random.nextDouble() * meanPause.toNanos()));
            String page = pages.get(i % pages.size());
            long start = System.nanoTime();
            boolean failed;
            try {
                Screen screen = person.get(page);
                failed = screen.status() != 200 || !screen.path().equals(page);
            } catch (CompletionException e) {
                failed = true;
            }
            visits.add(new Visit(kind(page), (System.nanoTime() - start) / 1e6, failed));
        }
    }

    static String kind(String page) {
        return page.replaceFirst("/studies/\\d+", "~").replaceAll("/[0-9a-f-]{36}|(?<=/cells)/.*", "/…");
    }

    Timing timing() {
        return new Timing(visits.stream().mapToDouble(Visit::milliseconds).toArray());
    }

    Map<String, Timing> byPage() {
        return visits.stream()
                .collect(Collectors.groupingBy(
                        Visit::page,
                        TreeMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                each -> new Timing(each.stream()
                                        .mapToDouble(Visit::milliseconds)
                                        .toArray()))));
    }

    long errors() {
        return visits.stream().filter(Visit::failed).count();
    }

    long perSecond() {
        return visits.size() / length.toSeconds();
    }
}
