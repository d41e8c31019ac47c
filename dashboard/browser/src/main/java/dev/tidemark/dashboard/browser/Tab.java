package dev.tidemark.dashboard.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** One open page. Requests to anywhere but its own file or server are stopped and noted. */
public final class Tab {
    private final Page page;
    private final List<String> requests = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    Tab(Browser browser, URI address) {
        page =
                browser.newContext(new Browser.NewContextOptions().setViewportSize(1280, 900))
                        .newPage();
        page.setDefaultTimeout(60_000);
        String own =
                address.getScheme().equals("file")
                        ? address.toString()
                        : address.resolve("/").toString();
        page.onRequest(request -> requests.add(request.url()));
        page.route(
                url -> !url.startsWith(own),
                route -> {
                    problems.add("request to " + route.request().url());
                    route.abort();
                });
        page.onPageError(problems::add);
        page.onConsoleMessage(
                message -> {
                    if (message.type().equals("error")) {
                        problems.add(message.text());
                    }
                });
        page.onDialog(
                dialog -> {
                    problems.add("dialog: " + dialog.message());
                    dialog.dismiss();
                });
    }

    /** The page, for whatever this class has no method for. */
    public Page page() {
        return page;
    }

    /** The text of the one element that matches. */
    public String text(String selector) {
        return Objects.requireNonNull(page.locator(selector).textContent(), selector);
    }

    /** The address of every request so far, the page's own included. */
    public List<String> requests() {
        awaitFrame();
        return requests;
    }

    /**
     * Script errors, breaches of the page's policy, dialogs and foreign requests. A test that
     * expects some clears the list.
     */
    public List<String> problems() {
        awaitFrame();
        return problems;
    }

    /** Switches between the dark and the light colour scheme. */
    public void setDark(boolean dark) {
        page.emulateMedia(
                new Page.EmulateMediaOptions()
                        .setColorScheme(dark ? ColorScheme.DARK : ColorScheme.LIGHT));
        awaitFrame();
    }

    /** Saves a picture of the whole page. */
    public void screenshot(Path png) {
        page.screenshot(new Page.ScreenshotOptions().setPath(png).setFullPage(true));
    }

    /** Waits until what the page has asked to draw is drawn, and its events have arrived. */
    public void awaitFrame() {
        page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
    }
}
