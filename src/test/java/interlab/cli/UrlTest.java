package interlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.cli.settings.PublicUrl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlTest {
    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, http://127.0.0.1:8080",
        "localhost, http://localhost:8080",
        "0.0.0.0, http://localhost:8080",
        "::, http://localhost:8080",
        "::1, http://[::1]:8080",
        "[::1], http://[::1]:8080"
    })
    void aHostGivesAnAddressThatABrowserOpens(String host, String url) {
        assertThat(Address.resolve(host, 8080).url()).isEqualTo(url);
    }

    @ParameterizedTest
    @CsvSource({
        "https://example.org, https://example.org",
        "https://example.org/, https://example.org",
        "' http://example.org:8443// ', http://example.org:8443"
    })
    void aConfiguredAddressLosesItsTrailingSlash(String setting, String url) {
        assertThat(PublicUrl.parse(setting)).contains(url);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "example.org",
                "https://",
                "ftp://example.org",
                "https://example.org:99999",
                "https://me:secret@example.org",
                "https://example.org?a=b",
                "https://example.org#top",
                "https://exa mple.org"
            })
    void anAddressThatCannotBeginALinkIsRejected(String setting) {
        assertThat(PublicUrl.parse(setting)).isEmpty();
    }
}
