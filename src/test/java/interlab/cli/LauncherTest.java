package interlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.cli.Checkout.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
    @TempDir
    Path folder;

    private Checkout checkout;

    @BeforeEach
    void createCheckout() throws IOException {
        checkout = new Checkout(folder);
    }

    @Test
    void buildsThenBecomesJavaInTheCallersDirectory() throws IOException {
        Process launcher = checkout.start("analyze", "my *.csv");
        Result result = Checkout.finish(launcher);

        assertThat(result.out().lines())
                .containsExactly(launcher.pid() + " in " + folder.toRealPath(), "<analyze><my *.csv>", "First");
        assertThat(result.err()).contains("Building");
    }

    @Test
    void buildsAgainOnlyWhenASourceChangesOrGoes() throws IOException {
        checkout.write("src/main/Second", "");
        checkout.run("analyze");
        checkout.write("src/test/Test", "");
        assertThat(checkout.run("analyze").err()).isEmpty();

        checkout.write("templates/page.html", "");
        assertThat(checkout.run("analyze").err()).contains("Building");
        checkout.write("templates/page.html", "edited");
        assertThat(checkout.run("analyze").err()).contains("Building");
        Files.delete(checkout.root.resolve("src/main/Second"));
        assertThat(checkout.run("analyze").out()).contains("First").doesNotContain("Second");
    }

    @Test
    void twoLaunchersShareOneBuild() throws IOException {
        checkout.environment.put("BUILD_SECONDS", "0.5");
        Process first = checkout.start("analyze");
        Process second = checkout.start("analyze");

        assertThat(Checkout.finish(first).out()).endsWith("First");
        assertThat(Checkout.finish(second).out()).endsWith("First");
        assertThat(checkout.mavenCalls()).hasSize(1);
    }

    @Test
    void aLockFromBeforeARebootIsTakenOver() throws IOException {
        Path lock = Files.createDirectory(checkout.root.resolve("target")).resolve("build.lock");
        Files.createSymbolicLink(lock, Path.of(ProcessHandle.current().pid() + " long ago"));

        assertThat(checkout.run("analyze").out()).endsWith("First");
    }

    @Test
    void aRunningPortalKeepsItsBuildUntilItEnds() throws IOException {
        Process portal = checkout.start("serve");
        assertThat(portal.inputReader(UTF_8).readLine()).startsWith(portal.pid() + " in ");

        checkout.write("src/main/Second", "");
        assertThat(checkout.run("analyze").out()).endsWith("Second");
        assertThat(checkout.run("test").status()).isZero();
        assertThat(Checkout.finish(portal).out()).endsWith("First");

        checkout.write("src/main/Third", "");
        checkout.run("analyze");
        assertThat(checkout.root.resolve("target/builds").toFile().list()).hasSize(1);
    }

    @Test
    void aFailedBuildNamesTheSourceAndRunsNothing() throws IOException {
        checkout.run("analyze");
        checkout.write("src/main/broken", "");
        Result result = checkout.run("analyze");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("my checkout/src/main/broken: error");
    }

    @Test
    void anOldJavaIsRefusedInOneLine() throws IOException {
        checkout.environment.put("VERSION", "1.8.0_402");
        Result result = checkout.run("demo");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("JDK 17");
    }

    @Test
    void testChecksFreshClassesWithTheBrowserItFound() throws IOException {
        checkout.write("target/classes/Unchecked.class", "");

        assertThat(checkout.run("test", "-Dtest=One").status()).isZero();

        assertThat(checkout.root.resolve("target/classes")).doesNotExist();
        assertThat(checkout.mavenCalls())
                .containsExactly("-B -Pchecks,package verify -Dtest=One browser=" + checkout.tools.resolve("chromium"));
    }

    @Test
    void testFailsWhenMavenDoes() throws IOException {
        checkout.write("src/main/broken", "");
        assertThat(checkout.run("test").status()).isEqualTo(1);
    }

    @Test
    void testRefusesANamedBrowserThatIsNotThereButStillHasHelp() throws IOException {
        checkout.environment.put("INTERLAB_BROWSER", folder.resolve("missing").toString());

        assertThat(checkout.run("test").err()).hasLineCount(1).contains("INTERLAB_BROWSER");
        assertThat(checkout.run("test", "--help").out()).startsWith("Usage: interlab test");
        assertThat(checkout.mavenCalls()).isEmpty();
    }
}
