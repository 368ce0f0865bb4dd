package interlab.cli.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class UserFoldersTest {
    @Test
    void followsEachSystemsConvention() {
        UserFolders linux = new UserFolders(Map.of("HOME", "/home/ada"), false);
        UserFolders mac = new UserFolders(Map.of("HOME", "/Users/ada"), true);

        assertThat(linux.data()).hasToString("/home/ada/.local/share/interlab");
        assertThat(linux.cache()).hasToString("/home/ada/.cache/interlab");
        assertThat(mac.data()).hasToString("/Users/ada/Library/Application Support/interlab");
        assertThat(mac.cache()).hasToString("/Users/ada/Library/Caches/interlab");
    }

    @Test
    void takesAnXdgVariableOnlyIfAbsolute() {
        UserFolders folders =
                new UserFolders(Map.of("HOME", "/home/ada", "XDG_DATA_HOME", "/srv", "XDG_CACHE_HOME", "here"), false);

        assertThat(folders.data()).hasToString("/srv/interlab");
        assertThat(folders.cache()).hasToString("/home/ada/.cache/interlab");
    }
}
