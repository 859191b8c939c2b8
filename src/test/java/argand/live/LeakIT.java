package argand.live;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import argand.course.LabPage;
import argand.course.Slow;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(240)
class LeakIT {
    private static final String CELL =
            "{ var escapes = Fractal.mandelbrot().render(view); var ballast = new int[250_000];"
                    + " display(Live.of(c -> escapes.picture().caption(\"\" + ballast.length))); }";
    private static final String MEGABYTES =
            "System.gc(); (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20";

    @Test
    @Slow
    void twoHundredRerunsLeaveNoThreadsCommsOrMemory(@TempDir Path folder) throws Exception {
        try (Kernel kernel = Kernel.light(folder, "--heap", "400m")) {
            kernel.eval(LabPage.IMPORTS + "View view = Fractal.mandelbrot().home().pixels(60, 40);");
            rerun(kernel, 20);
            long before = Long.parseLong(kernel.eval(MEGABYTES));
            rerun(kernel, 200);
            // Each run holds a megabyte of its own; JShell keeps a little for every snippet.
            assertThat(Long.parseLong(kernel.eval(MEGABYTES)) - before).isLessThan(25);
            assertThat(kernel.eval(
                            "int comms = 0; for (var comm : getKernelInstance().getCommManager()) comms++; comms"))
                    .isEqualTo("12");
            while (!kernel.eval(
                            "Thread.getAllStackTraces().keySet().stream().filter(t -> t.getName().matches(\"argand-(live|drawing)\")).count()")
                    .equals("0")) {
                Thread.sleep(300);
            }
        }
    }

    private static void rerun(Kernel kernel, int times) {
        for (int run = 0; run < times; run++) {
            String view = kernel.run(CELL).data("application/vnd.jupyter.widget-view+json");
            String id =
                    new Gson().fromJson(view, JsonObject.class).get("model_id").getAsString();
            for (String type : List.of("hello", "bye")) {
                Map<String, ?> request =
                        Map.of("page", "p", "number", 1, "density", 1, "events", List.of(Map.of("type", type)));
                kernel.send("comm_msg", Map.of("comm_id", id, "data", Map.of("method", "custom", "content", request)));
            }
        }
    }
}
