package interlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ScreenshotCaret;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One person at Chromium, who finds things by their role and label. */
public final class Window {
    static final int DESKTOP = 1280;
    private static final int PHONE = 375;
    private static final int PATIENCE = 45_000;

    private static final String AXE = """
            axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], resultTypes: ["violations"] })
              .then((result) => result.violations.map((rule) => `${rule.id}: ${rule.nodes[0].html}`))""";

    public final Page page;
    private final List<String> faults = new ArrayList<>();

    Window(Page page) {
        this.page = page;
        page.setDefaultTimeout(PATIENCE);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text());
            }
        });
    }

    public Window open(String address) {
        page.navigate(address);
        return this;
    }

    /** The first link of the content whose name has these words. */
    public Window follow(String words) {
        return click(page.getByRole(AriaRole.MAIN)
                .getByRole(AriaRole.LINK, new Locator.GetByRoleOptions().setName(words))
                .first());
    }

    public Window menu(String entry) {
        return click(page.getByRole(AriaRole.NAVIGATION)
                .getByRole(
                        AriaRole.LINK,
                        new Locator.GetByRoleOptions().setName(entry).setExact(true)));
    }

    public Window press(String button) {
        return click(page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true)));
    }

    public Window unfold(String summary) {
        page.getByText(summary, new Page.GetByTextOptions().setExact(true)).click();
        return this;
    }

    public Window fill(String label, String text) {
        field(label).fill(text);
        return this;
    }

    public Window check(String label) {
        field(label).check();
        return this;
    }

    public Window select(String label, String words) {
        field(label)
                .selectOption(field(label)
                        .locator("option", new Locator.LocatorOptions().setHasText(words))
                        .getAttribute("value"));
        return this;
    }

    public Window attach(String label, String name, byte[] content) {
        field(label).setInputFiles(new FilePayload(name, "application/octet-stream", content));
        return this;
    }

    public byte[] download(String link) throws IOException {
        return Files.readAllBytes(page.waitForDownload(() -> follow(link)).path());
    }

    public Window sees(String text) {
        PlaywrightAssertions.assertThat(page.getByRole(AriaRole.MAIN))
                .containsText(text, new LocatorAssertions.ContainsTextOptions().setTimeout(PATIENCE));
        return this;
    }

    /** Holds the page to WCAG 2.2 AA and to a phone's width. With -Dscreenshots it leaves pictures in target/screenshots. */
    public Window inspect(String name) {
        // AxeBuilder's own run opens a second page for frames, which we lack, and takes three times as long.
        page.evaluate(AxeBuilder.getAxeScript());
        assertThat((List<?>) page.evaluate(AXE)).as(name).isEmpty();
        for (int width : List.of(PHONE, DESKTOP)) {
            page.setViewportSize(width, 800);
            page.evaluate("new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
            if (Boolean.getBoolean("screenshots")) {
                page.screenshot(new Page.ScreenshotOptions()
                        .setFullPage(true)
                        .setCaret(ScreenshotCaret.INITIAL)
                        .setPath(
                                Path.of("target", "screenshots", width == PHONE ? "phone" : "desktop", name + ".png")));
            }
            assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                    .as("width of %s", name)
                    .isLessThanOrEqualTo(width);
        }
        assertThat(faults).as("script errors up to %s", name).isEmpty();
        return this;
    }

    private Locator field(String label) {
        return page.getByLabel(Pattern.compile("^\\s*" + label.replaceAll("[?().]", "\\\\$0")))
                .filter(new Locator.FilterOptions().setVisible(true))
                .first();
    }

    private Window click(Locator target) {
        target.click();
        page.waitForLoadState();
        assertThat(faults)
                .as("the server's answer; its log is in target/portals")
                .noneMatch(fault -> fault.contains("status of 500"));
        return this;
    }
}
