package argand.bench;

import argand.course.Course;
import argand.course.LabPage;
import argand.course.Run;
import argand.course.Server;
import argand.course.Tools;
import argand.course.WebBrowser;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The recipe of docs/teaching.md on a real JupyterHub on loopback: a live picture, then 20 learners at once. Linux only. */
final class Classroom {
    private static final int LEARNERS = 20;
    private static final Gson GSON = new Gson();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String address;

    private Classroom(String address) {
        this.address = address;
    }

    static void run(Path folder) throws Exception {
        try (Server hub = startHub(folder)) {
            Classroom room = new Classroom(hub.address());
            room.tryALivePicture(folder);
            List<String> cells = KernelTimes.cellsOf(Course.lessons().get(5));
            List<Callable<Integer>> learners = new ArrayList<>();
            // One by one: Jupyter servers that start kernels at the same moment can pick the same port.
            for (int n = 0; n < LEARNERS; n++) {
                Desk desk = room.enrol("learner" + n);
                learners.add(() -> work(desk, cells));
            }
            ExecutorService desks = Executors.newFixedThreadPool(LEARNERS);
            long start = System.nanoTime();
            int failures = 0;
            for (Future<Integer> learner : desks.invokeAll(learners)) {
                failures += learner.get();
            }
            desks.shutdown();
            Benchmarks.print(
                    "%d kernels ran lesson 5 at once in %.0f s, with %d failed cells",
                    LEARNERS, Benchmarks.millisSince(start) / 1000, failures);
            Benchmarks.print(
                    "Peak resident memory for each learner: kernel %.0f MB, Jupyter server %.0f MB (aim: under 400 together)",
                    medianMegabytes(hub, "IJavaKernel"), medianMegabytes(hub, "jupyterhub-singleuser"));
        }
    }

    private static Server startHub(Path folder) throws IOException, InterruptedException {
        Path environment = folder.resolve("python");
        Run.of(Course.PYTHON, "-m", "venv", environment.toString()).orFail();
        Run.of(
                        environment.resolve("bin/pip").toString(),
                        "install",
                        "-q",
                        "jupyterhub==6.1.1",
                        "-r",
                        "src/course/resources/argand/launch/lab.lock")
                .orFail();
        Run.of(Tools.command("npm", "install", "--prefix", folder.toString(), "configurable-http-proxy@5"))
                .orFail();
        Course.installKernel(environment, "--heap", "200m", "--threads", "1");

        int port = Course.freePort();
        Files.writeString(
                folder.resolve("hub.json"),
                GSON.toJson(Map.of(
                        "JupyterHub",
                                Map.of(
                                        "bind_url",
                                        "http://127.0.0.1:" + port,
                                        "hub_bind_url",
                                        "http://127.0.0.1:" + Course.freePort(),
                                        "authenticator_class",
                                        "dummy",
                                        "tornado_settings",
                                        Map.of("slow_spawn_timeout", 120),
                                        "spawner_class",
                                        "simple",
                                        "services",
                                        List.of(Map.of("name", "teacher", "api_token", Server.TOKEN)),
                                        "load_roles",
                                        List.of(Map.of(
                                                "name",
                                                "teacher",
                                                "services",
                                                List.of("teacher"),
                                                "scopes",
                                                List.of("admin:users", "admin:servers", "access:servers")))),
                        "Authenticator", Map.of("allow_all", true),
                        "ConfigurableHTTPProxy", Map.of("api_url", "http://127.0.0.1:" + Course.freePort()),
                        "SimpleLocalProcessSpawner", Map.of("home_dir_template", folder + "/home/{username}"),
                        "Spawner",
                                Map.of(
                                        "ip",
                                        "127.0.0.1",
                                        "args",
                                        List.of("--allow-root", "--LabApp.expose_app_in_browser=True"),
                                        "http_timeout",
                                        120))));
        ProcessBuilder builder = new ProcessBuilder(
                        environment.resolve("bin/jupyterhub").toString(), "-f", "hub.json")
                .directory(folder.toFile());
        builder.environment()
                .put(
                        "PATH",
                        environment.resolve("bin") + ":" + folder.resolve("node_modules/.bin") + ":"
                                + Tools.command("node").environment().get("PATH"));
        return Server.start(builder, port, folder.resolve("hub.log"), "JupyterHub is now running");
    }

    private void tryALivePicture(Path folder) throws IOException {
        try (WebBrowser chromium = WebBrowser.chromium()) {
            Page page = chromium.newPage(1);
            page.navigate(address + "/hub/login");
            page.fill("#username_input", "visitor");
            page.fill("#password_input", "any");
            page.click("#login_submit");
            page.waitForURL("**/user/visitor/lab**");
            try (LabPage lab = LabPage.open(page, address + "/user/visitor", folder.resolve("home/visitor"), "")) {
                lab.show("Explorer.of(Fractal.mandelbrot())");
                lab.settle(() -> lab.clickAt(300, 200));
                Benchmarks.print(
                        "Through the hub's proxy, after a click: %s",
                        lab.find(".argand-readout").textContent());
            }
        }
    }

    private record Desk(String name, WebSocket socket, BlockingQueue<String> statuses) {}

    private Desk enrol(String name) throws Exception {
        post("/hub/api/users/" + name, "");
        post("/hub/api/users/" + name + "/server", "");
        String kernels = "/user/" + name + "/api/kernels";
        String id = GSON.fromJson(post(kernels, "{\"name\":\"argand\"}"), JsonObject.class)
                .get("id")
                .getAsString();
        BlockingQueue<String> statuses = new LinkedBlockingQueue<>();
        WebSocket socket = http.newWebSocketBuilder()
                .header("Authorization", "token " + Server.TOKEN)
                .buildAsync(
                        URI.create(address.replace("http", "ws") + kernels + "/" + id + "/channels"),
                        new Replies(statuses))
                .get();
        return new Desk(name, socket, statuses);
    }

    /** Runs the cells as JupyterLab would, and returns how many failed. */
    private static int work(Desk desk, List<String> cells) throws Exception {
        String name = desk.name();
        int failures = 0;
        for (String cell : cells) {
            Map<String, String> header = Map.of(
                    "msg_id",
                    UUID.randomUUID().toString(),
                    "msg_type",
                    "execute_request",
                    "session",
                    name,
                    "username",
                    name,
                    "version",
                    "5.3",
                    "date",
                    "2026-01-01T00:00:00Z");
            desk.socket()
                    .sendText(
                            GSON.toJson(Map.of(
                                    "channel",
                                    "shell",
                                    "header",
                                    header,
                                    "parent_header",
                                    Map.of(),
                                    "metadata",
                                    Map.of(),
                                    "content",
                                    Map.of("code", cell, "silent", false))),
                            true)
                    .get();
            String status = desk.statuses().poll(5, TimeUnit.MINUTES);
            if (status == null) {
                throw new TimeoutException("the kernel of " + name + " does not answer; see hub.log");
            }
            failures += status.equals("ok") ? 0 : 1;
        }
        return failures;
    }

    private record Replies(BlockingQueue<String> statuses, StringBuilder text) implements WebSocket.Listener {
        Replies(BlockingQueue<String> statuses) {
            this(statuses, new StringBuilder());
        }

        @Override
        public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                JsonObject message = GSON.fromJson(text.toString(), JsonObject.class);
                text.setLength(0);
                if (message.getAsJsonObject("header")
                        .get("msg_type")
                        .getAsString()
                        .equals("execute_reply")) {
                    statuses.add(
                            message.getAsJsonObject("content").get("status").getAsString());
                }
            }
            socket.request(1);
            return null;
        }
    }

    private String post(String path, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + path))
                .header("Authorization", "token " + Server.TOKEN)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IOException(path + " gave " + response.statusCode() + ": " + response.body());
        }
        return response.body();
    }

    private static double medianMegabytes(Server hub, String program) throws IOException {
        List<Double> sizes = new ArrayList<>();
        for (ProcessHandle process : hub.process().descendants().toList()) {
            if (process.info().commandLine().orElse("").contains(program)) {
                Pattern.compile("VmHWM:\\s+(\\d+)")
                        .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")))
                        .results()
                        .forEach(peak -> sizes.add(Long.parseLong(peak.group(1)) / 1024.0));
            }
        }
        return Benchmarks.median(sizes);
    }
}
