package interlab.recruiting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interlab.accounts.Person;
import interlab.forms.Form;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InviteeTest {
    private static Form form(String list) {
        return new Form(Map.of("list", list), field -> Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Acme, Dayton\tJo Reyes\tjo@example.org",
                "Acme, Dayton; Jo Reyes; JO@example.org",
                "Acme, Dayton, Jo Reyes, jo@example.org",
                "\"Acme, Dayton\",\"Jo Reyes\",\"jo@example.org\"",
                "Acme, Dayton; Jo Reyes <jo@example.org>",
                "Laboratory\tContact\tE-mail\r\n\r\nAcme, Dayton\tJo Reyes\tjo@example.org\r\n"
            })
    void readsAListAsPeoplePasteIt(String list) {
        Form form = form(list);
        assertThat(form.valid(Invitee.readList(form)))
                .containsExactly(new Invitee("Acme, Dayton", new Person("Jo Reyes", "jo@example.org")));
    }

    @Test
    void namesEveryLineThatCannotBeUsed() {
        Form form = form("Acme; Jo; jo@example.org\nBeta; Al\nGamma; Cy; cy@example.org; di@example.org");
        assertThatThrownBy(() -> form.valid(Invitee.readList(form)))
                .hasMessageContainingAll("Line 2", "Line 3")
                .hasMessageNotContaining("Line 1");
    }
}
