package argand.course;

import argand.Picture;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.UUID;
import javax.imageio.ImageIO;

/** A notebook open in JupyterLab, worked as a learner works it. */
public record LabPage(Page page) implements AutoCloseable {
    public static final String IMPORTS =
            "import argand.*; import argand.live.*; import argand.plot.*; import java.util.stream.*;";

    private static final String NOTEBOOK = "window.jupyterapp.shell.currentWidget";

    /** Opens a notebook with one cell, and runs the imports. */
    public static LabPage open(Page page, String address, Path folder) throws IOException {
        return open(page, address, folder, "?token=" + Server.TOKEN);
    }

    public static LabPage open(Page page, String address, Path folder, String query) throws IOException {
        String name = UUID.randomUUID() + ".ipynb";
        Notebook.ofCode("").write(folder.resolve(name));
        page.navigate(address + "/lab/workspaces/" + UUID.randomUUID() + "/tree/" + name + query);
        LabPage lab = new LabPage(page);
        lab.awaitKernel();
        page.evaluate("() => window.jupyterapp.shell.collapseLeft()");
        lab.eval(IMPORTS);
        return lab;
    }

    public void awaitKernel() {
        page.waitForFunction(
                "() => window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.connectionStatus === 'connected'"
                        + " && " + NOTEBOOK + ".isRevealed");
    }

    /** Puts code into the cell and runs it. */
    public void run(String code) {
        page.evaluate("code => { " + NOTEBOOK + ".content.widgets[0].model.sharedModel.setSource(code); }", code);
        command("notebook:run-cell");
    }

    /** Runs a live picture, and waits until it has settled. */
    public void show(String code) {
        run(code);
        awaitSharp();
    }

    /** Runs code in the kernel, as another cell would, and returns its text. */
    public String eval(String code) {
        return (String) page.evaluate("""
                async code => {
                  let text = "";
                  const request = %s.sessionContext.session.kernel.requestExecute({ code });
                  request.onIOPub = ({ content }) => { text += content.data?.["text/plain"] ?? content.traceback ?? ""; };
                  await request.done;
                  return text;
                }""".formatted(NOTEBOOK), code);
    }

    public void command(String id) {
        page.evaluate("async id => { await window.jupyterapp.commands.execute(id); }", id);
    }

    public void restartKernel() {
        page.evaluate("async () => { await " + NOTEBOOK + ".sessionContext.restartKernel(); }");
    }

    public void awaitSharp() {
        page.locator(".argand-live[data-quality=sharp]").waitFor();
    }

    /** Does something, and waits for the settled frame that follows. */
    public void settle(Runnable action) {
        long before = frame();
        action.run();
        page.waitForFunction(
                "before => { const d = document.querySelector('.argand-live').dataset; return d.frame > before && d.quality === 'sharp'; }",
                (double) before);
    }

    /** The number of the frame on screen. */
    public long frame() {
        return Long.parseLong(find(".argand-live").getAttribute("data-frame"));
    }

    public Locator find(String selector) {
        return page.locator(selector).first();
    }

    public void press(String button) {
        find(".argand-toolbar button:text-is('" + button + "')").click();
    }

    /** Moves the mouse to a pixel of the first picture. */
    public void moveTo(double x, double y) {
        BoundingBox box = find(".argand-stage").boundingBox();
        page.mouse().move(box.x + x, box.y + y);
    }

    public void clickAt(double x, double y) {
        moveTo(x, y);
        page.mouse().down();
        page.mouse().up();
    }

    /** What a canvas shows, pixel for pixel. */
    public Picture canvas(int index) {
        return pictureOf(page.locator(".argand-stage canvas").nth(index));
    }

    public static Picture pictureOf(Locator canvas) {
        String url = (String) canvas.evaluate("canvas => canvas.toDataURL()");
        try {
            return Picture.of(ImageIO.read(
                    new ByteArrayInputStream(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        page.evaluate("async () => { await window.jupyterapp.serviceManager.sessions.shutdownAll(); }");
        page.close();
    }
}
