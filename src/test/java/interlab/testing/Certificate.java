package interlab.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A self-signed certificate for localhost, made once for each run, which the tests' clients trust. */
public final class Certificate {
    private static final String PASSWORD = "changeit";
    private static final Path FOLDER = Path.of("target", "certificate").toAbsolutePath();
    private static final Path STORE = FOLDER.resolve("store.p12");
    private static final KeyStore KEYS = create();

    private Certificate() {}

    private static KeyStore create() {
        try {
            Files.createDirectories(FOLDER);
            Files.deleteIfExists(STORE);
            Command.run(Command.with(
                            Map.of(),
                            List.of(
                                    Command.tool("keytool"),
                                    "-genkeypair",
                                    "-alias",
                                    "test",
                                    "-keyalg",
                                    "EC",
                                    "-dname",
                                    "CN=localhost",
                                    "-ext",
                                    "san=dns:localhost",
                                    "-validity",
                                    "2",
                                    "-keystore",
                                    STORE.toString(),
                                    "-storepass",
                                    PASSWORD)))
                    .ok();
            // GreenMail reads these once, when it first needs TLS.
            System.setProperty("greenmail.tls.keystore.file", STORE.toString());
            System.setProperty("greenmail.tls.keystore.password", PASSWORD);
            return KeyStore.getInstance(STORE.toFile(), PASSWORD.toCharArray());
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static List<String> trustedByJava() {
        return List.of("-Djavax.net.ssl.trustStore=" + STORE, "-Djavax.net.ssl.trustStorePassword=" + PASSWORD);
    }

    static SSLContext trusting() {
        try {
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(KEYS);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Writes certificate.pem and key.pem, and returns their folder. */
    public static Path pem() throws IOException, GeneralSecurityException {
        pem("certificate.pem", "CERTIFICATE", KEYS.getCertificate("test").getEncoded());
        pem(
                "key.pem",
                "PRIVATE KEY",
                KEYS.getKey("test", PASSWORD.toCharArray()).getEncoded());
        return FOLDER;
    }

    private static void pem(String file, String kind, byte[] der) throws IOException {
        Files.writeString(
                FOLDER.resolve(file),
                "-----BEGIN " + kind + "-----\n"
                        + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der) + "\n-----END " + kind
                        + "-----\n");
    }
}
