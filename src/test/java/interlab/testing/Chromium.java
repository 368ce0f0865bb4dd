package interlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** The real browser that {@code ./interlab test} has found or installed. */
public final class Chromium implements AutoCloseable {
    /** An emulated GPU, spare processes and the address bar's own pages cost a third of the time on two cores. */
    private static final List<String> LEAN = List.of(
            "--disable-gpu",
            "--disable-software-rasterizer",
            "--disable-features=RenderDocument,BackForwardCache,SpareRendererForSitePerProcess,WebUIOmniboxPopup,"
                    + "WebUIOmniboxAimPopup,InitialWebUI,HttpsUpgrades,PaintHolding,Translate,MediaRouter,OptimizationHints");

    private final Playwright playwright = Playwright.create();
    private final Browser browser;
    private final String url;

    public Chromium(String url) {
        String program = System.getenv("INTERLAB_BROWSER");
        assertThat(program).as("INTERLAB_BROWSER, which ./interlab test sets").isNotBlank();
        this.browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(Path.of(program))
                        .setArgs(LEAN));
        // For the reports that the tests keep.
        new File("target/screenshots").mkdirs();
        this.url = url;
    }

    /** With cookies of its own. */
    public Window newWindow() {
        return new Window(browser.newContext(
                        new Browser.NewContextOptions().setBaseURL(url).setViewportSize(Window.DESKTOP, 800))
                .newPage());
    }

    public Window signedIn(Site.Member member, String address) {
        return newWindow()
                .open(address)
                .fill("E-mail", member.email())
                .fill("Password", Site.PASSWORD)
                .press("Sign in");
    }

    @Override
    public void close() {
        playwright.close();
    }
}
