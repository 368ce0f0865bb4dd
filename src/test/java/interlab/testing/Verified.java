package interlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One run of {@code interlab verify}. */
public record Verified(int status, String out, String err) {
    public static Verified of(byte[] archive) {
        try {
            Path file = Files.write(Files.createTempFile(Path.of("target"), "archive", ".zip"), archive);
            StringWriter out = new StringWriter();
            StringWriter err = new StringWriter();
            int status = Main.run(new PrintWriter(out), new PrintWriter(err), "verify", file.toString());
            Files.delete(file);
            return new Verified(status, out.toString(), err.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Of the archive that a filed study's Report page links. */
    public static void assertArchiveOf(Screen reportPage) {
        Verified run = of(reportPage.follow("Download the archive").bytes());
        assertThat(run.out + run.err)
                .contains(
                        "Verified.", reportPage.html().selectFirst("main code").text())
                .doesNotContain("layout");
        assertThat(run.status).isZero();
    }
}
