package argand.course;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.assertj.core.api.Assertions;

/** Works a lesson with the mouse and the keys alone, on a small laptop's screen. JupyterLab's own objects are only read. */
public record Learner(Page page) implements AutoCloseable {
    private static final String NOTEBOOK = "window.jupyterapp.shell.currentWidget.content";
    private static final String SHOWN = ".jp-NotebookPanel:not(.lm-mod-hidden) ";

    public static Learner at(WebBrowser browser, String address) {
        Page page = browser.newPage(1);
        page.setViewportSize(1366, 768);
        page.navigate(address + "?token=" + Server.TOKEN);
        Learner learner = new Learner(page);
        learner.cell(1).waitFor();
        return learner;
    }

    /** In a workspace of its own, with its kernel up. */
    public static Learner in(WebBrowser browser, Server server, String file) {
        Learner learner = at(browser, server.address() + "/lab/workspaces/" + UUID.randomUUID() + "/tree/" + file);
        new LabPage(learner.page).awaitKernel();
        return learner;
    }

    /** Selects a cell, and types over its text. */
    public void write(int cell, String text) {
        clickMarginOf(cell);
        keys("Enter", "ControlOrMeta+a");
        page.keyboard().insertText(text);
        keys("Escape");
    }

    void keys(String... keys) {
        List.of(keys).forEach(page.keyboard()::press);
    }

    /** Each cell's id, type and text. */
    List<?> cells() {
        return (List<?>) page.evaluate("[..." + NOTEBOOK
                + ".model.cells].map(cell => `${cell.id} ${cell.type} ${cell.sharedModel.getSource()}`)");
    }

    public void save() {
        page.evaluate("async () => { await window.jupyterapp.shell.currentWidget.context.save(); }");
    }

    /** Presses Hand In, expects some warnings, and presses one of its buttons. */
    public Download handIn(String name, String button, String... warnings) {
        page.click(SHOWN + "[data-command='argand:hand-in']");
        page.fill(".argand-hand-in input", name);
        photograph("hand-in");
        List.of(warnings)
                .forEach(warning ->
                        Assertions.assertThat(page.innerText(".argand-hand-in")).contains(warning));
        return page.waitForDownload(() -> page.click(".jp-Dialog button:has-text('" + button + "')"));
    }

    /** Saves the lesson in front, and closes its tab. */
    public void closeLesson() {
        save();
        page.locator("#jp-main-dock-panel .lm-mod-current .lm-TabBar-tabCloseIcon")
                .click();
    }

    public void openFromPanel(String title) {
        page.locator(".argand-lesson:has-text('" + title + "')").click();
        page.locator(SHOWN + "h1:has-text('" + title + "')").waitFor();
        new LabPage(page).awaitKernel();
    }

    /** Presses the panel's Continue, and waits until the cells above have run. */
    public void pressContinue() {
        page.locator(".argand-go").click();
        Locator running = page.getByText("Running the cells above");
        running.waitFor();
        running.waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));
    }

    /** The notebooks that have a kernel. */
    public List<?> kernels() {
        return (List<?>) page.evaluate("""
                async () => {
                  const { sessions } = window.jupyterapp.serviceManager;
                  await sessions.refreshRunning();
                  return [...sessions.running()].map(({ path }) => path);
                }""");
    }

    public Locator cell(int index) {
        return page.locator(SHOWN + ".jp-Cell").nth(index);
    }

    public int cellCount() {
        return page.locator(SHOWN + ".jp-Cell").count();
    }

    int selected() {
        return (Integer) page.evaluate(NOTEBOOK + ".activeCellIndex");
    }

    String sourceOf(int cell) {
        return (String) page.evaluate(NOTEBOOK + ".widgets[" + cell + "].model.sharedModel.getSource()");
    }

    /** The first cell that has this in its source. */
    public int cellWith(String text) {
        return (Integer) page.evaluate(
                "text => " + NOTEBOOK + ".widgets.findIndex(cell => cell.model.sharedModel.getSource().includes(text))",
                text);
    }

    /** The numbers in the code cells' brackets, with 0 for none. */
    List<?> runNumbers() {
        return (List<?>) page.evaluate(NOTEBOOK
                + ".widgets.filter(cell => cell.model.type === 'code').map(cell => cell.model.executionCount ?? 0)");
    }

    public void clickMarginOf(int cell) {
        cell(cell).click(new Locator.ClickOptions().setPosition(40, 12));
    }

    void shiftEnter() {
        int before = selected();
        page.keyboard().press("Shift+Enter");
        page.waitForCondition(() -> selected() > before);
    }

    public void awaitIdle() {
        page.waitForFunction(NOTEBOOK + ".widgets.every(cell => cell.model.executionState !== 'running')");
    }

    /** Presses Shift+Enter until this cell has run. */
    public void runThrough(int cell) {
        while (selected() <= cell) {
            shiftEnter();
        }
        awaitIdle();
    }

    void menu(String title, String item) {
        page.locator(".lm-MenuBar-itemLabel:text-is('" + title + "')").click();
        page.locator(".lm-Menu-itemLabel:text-is('" + item + "')").click();
    }

    /** The cell's live picture, once it has settled. */
    public Locator picture(int cell) {
        Locator live = cell(cell).locator(".argand-live[data-quality=sharp]");
        live.waitFor();
        return live;
    }

    /** Clicks at a share of the picture's width and height, and waits for any new frame to settle. */
    void clickIn(int cell, double x, double y) {
        Locator stage = picture(cell).locator(".argand-stage").first();
        BoundingBox box = stage.boundingBox();
        settle(cell, () -> stage.click(new Locator.ClickOptions().setPosition(x * box.width, y * box.height)));
    }

    void press(int cell, String button) {
        settle(
                cell,
                () -> picture(cell).locator("button:text-is('" + button + "')").click());
    }

    void settle(int cell, Runnable action) {
        String before = picture(cell).getAttribute("data-frame");
        action.run();
        if (picture(cell).locator(".argand-toolbar button").count() > 0) {
            page.waitForCondition(() -> !before.equals(picture(cell).getAttribute("data-frame")));
        }
    }

    /** Until no cell has moved for ten of the browser's frames. */
    void awaitStill() {
        page.evaluate("""
                async () => {
                  const places = () => [...document.querySelectorAll('.jp-Cell')].map(cell => cell.getBoundingClientRect().bottom).join();
                  for (let still = 0, last = ''; still < 10; last = places()) {
                    await new Promise(requestAnimationFrame);
                    still = places() === last ? still + 1 : 0;
                  }
                }""");
    }

    /** Whether all of it is inside the notebook's window. */
    boolean sees(Locator part) {
        BoundingBox view = page.locator(SHOWN + ".jp-WindowedPanel-outer").boundingBox();
        BoundingBox box = part.boundingBox();
        return box.y >= view.y - 1 && box.y + box.height <= view.y + view.height + 1;
    }

    void slowDown(int times) {
        JsonObject rate = new Gson().toJsonTree(Map.of("rate", times)).getAsJsonObject();
        page.context().newCDPSession(page).send("Emulation.setCPUThrottlingRate", rate);
    }

    /** Into target/screens, for a maintainer to look at. */
    public void photograph(String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screens", name + ".png")));
    }

    @Override
    public void close() {
        photograph("last");
        new LabPage(page).close();
    }
}
