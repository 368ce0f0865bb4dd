package interlab.operations;

import interlab.testing.Scenario;
import interlab.testing.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import interlab.testing.Command;

class ZzFixtureIT {
    @Test
    void take() throws Exception {
        Site site = Site.shared();
        Scenario study = new Scenario().testing().report(1);
        study.upload(2, study.results(2));
        Thread.sleep(6000);
        site.mail.close();
        study.report(3);
        site.sql("update assignment set shipped_on = shipped_on - 8 where laboratory_id = '" + study.id(4) + "'");
        Files.createDirectories(Path.of("src/test/resources/backups"));
        System.out.println(Command.interlab(Map.of(), "backup", "src/test/resources/backups/schema-8.backup", "--data", site.data).ok().output());
    }
}
