package interlab.rules;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Site;
import java.util.List;
import org.junit.jupiter.api.Test;

class EveryChangeIsAuditedIT {

    @Test
    void aChangeWhoseEntryCannotBeWrittenIsUndoneWithItsMail() throws Exception {
        Scenario study = new Scenario();
        study.site.sql("alter table audit_entry add constraint out_of_order check (what not like '%Unauditable%')");
        try {
            Screen refused = study.coordinator
                    .get(study.url + "/laboratories")
                    .press(
                            "Send the invitation",
                            "laboratory",
                            "Unauditable Labs",
                            "name",
                            "Una",
                            "email",
                            "una@example.org");
            assertThat(refused.problems()).contains("nothing was changed");
            assertThat(refused.value("laboratory")).isEqualTo("Unauditable Labs");
            assertThat(study.site.sql("select name from laboratory union select recipient from outgoing_mail"))
                    .doesNotContain("Unauditable Labs", "una@example.org");
        } finally {
            study.site.sql("alter table audit_entry drop constraint out_of_order");
        }
    }

    /** PostgreSQL stamps each row with the transaction that last wrote it. */
    @Test
    void everyRowOfAStudyWasWrittenInATransactionThatAlsoWroteAnEntry() throws Exception {
        // Other tests go behind the portal's back.
        String start = Site.shared().sql("select txid_current()").get(0);
        Scenario study = new Scenario().filed();
        List<String> tables = study.site.sql(
                "select tablename from pg_tables where schemaname = 'public' and tablename not in"
                        + " ('flyway_schema_history', 'sign_in', 'throttle', 'link', 'link_token', 'outgoing_mail', 'kept_form')");
        assertThat(tables).contains("study", "submission", "decision", "filed_report");
        for (String table : tables) {
            assertThat(study.site.sql("select t::text from " + table + " t where t.xmin::text::bigint > " + start
                            + " and t.xmin::text not in (select xmin::text from audit_entry)"))
                    .as(table)
                    .isEmpty();
        }
        assertThat(study.advisor.get(study.url + "/history").text())
                .containsPattern(
                        "Proposed decision 1: .*? Typing error Stan Statistician, \\w+ \\d+, \\d{4}, \\d\\d:\\d\\d UTC");
    }
}
