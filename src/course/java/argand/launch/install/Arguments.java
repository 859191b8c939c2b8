package argand.launch.install;

import static java.util.Map.entry;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A parsed command line. */
public record Arguments(String command, List<Path> paths, Map<String, String> options, List<String> forJupyter) {
    private static final int MIN_HEAP_MB = 128;

    /** The most paths that a command takes, and its options. One that ends in "=" has a value. */
    private record Form(int paths, String options) {
        boolean has(String option) {
            return List.of(options.split(" ", -1)).contains(option);
        }
    }

    private static final String KERNEL = "--kernel= --heap= --threads= ";
    private static final String SOLUTIONS = "--no-solutions --solutions ";
    private static final String LESSONS = SOLUTIONS + "--course= --no-course --originals ";
    private static final Map<String, Form> FORMS = Map.ofEntries(
            entry("lab", new Form(1, KERNEL + LESSONS + "--")),
            entry("setup", new Form(1, KERNEL + LESSONS)),
            entry("lessons", new Form(1, LESSONS)),
            entry("prepare", new Form(1, "")),
            entry("install", new Form(0, KERNEL + "--user --prefix=")),
            entry("handout", new Form(2, SOLUTIONS)),
            entry("site", new Form(1, "--course=")),
            entry("paper", new Form(1, "--course=")),
            entry("doctor", new Form(1, "")),
            entry("progress", new Form(1, "--csv= --page= --homework= --comments= --course=")),
            entry("assignment", new Form(2, "")));

    private static final Map<String, String> NEEDS = Map.of(
            "prepare", "a folder, such as one on a shared drive",
            "handout", "the folder of your notebooks, and a folder for the course",
            "progress", "the folder that has a sub-folder for each learner",
            "assignment", "a notebook, and the folder of an nbgrader course");

    public static Arguments parse(List<String> words) {
        Deque<String> rest = new ArrayDeque<>(words);
        String command = rest.remove();
        Form form = FORMS.get(command);
        if (form == null) {
            throw new LaunchException("There is no command \"" + command + "\".");
        }
        List<Path> paths = new ArrayList<>();
        Map<String, String> options = new HashMap<>();
        while (!rest.isEmpty()) {
            String word = rest.remove();
            String name = word.split("=", 2)[0];
            if (word.equals("--") && form.has(word)) {
                break;
            } else if (form.has(name + "=")) {
                String value = word.contains("=") ? word.substring(name.length() + 1) : rest.poll();
                options.put(name, checked(name, Objects.requireNonNullElse(value, "")));
            } else if (word.startsWith("--") && form.has(word)) {
                options.put(word, "");
            } else if (paths.size() < form.paths && !word.startsWith("-")) {
                paths.add(path(word));
            } else {
                throw new LaunchException(command + " does not take \"" + word + "\".");
            }
        }
        if (paths.size() < form.paths && NEEDS.containsKey(command)) {
            throw new LaunchException(command + " needs " + NEEDS.get(command) + ".");
        }
        for (List<String> rivals : List.of(
                List.of("--user", "--prefix"),
                List.of("--solutions", "--no-solutions"),
                List.of("--course", "--no-course"),
                List.of("--course", "--originals"))) {
            if (options.keySet().containsAll(rivals)) {
                throw new LaunchException("Give " + String.join(" or ", rivals) + ", not both.");
            }
        }
        return new Arguments(command, paths, options, List.copyOf(rest));
    }

    public Path folder() {
        if (!paths.isEmpty()) {
            return paths.get(paths.size() - 1);
        }
        return Bundle.besideThisJar().isPresent() ? Platform.current().ownLessons() : path("notebooks");
    }

    /** Empty if the lesson folder should stay as it was handed out. */
    public Optional<Boolean> wantsSolutions() {
        return option("--solutions")
                .map(given -> true)
                .or(() -> option("--no-solutions").map(given -> false));
    }

    public Optional<Path> pathOption(String name) {
        return option(name).map(Arguments::path);
    }

    boolean choosesCourse() {
        return options.containsKey("--course") || options.containsKey("--no-course");
    }

    boolean wantsOriginals() {
        return options.containsKey("--originals");
    }

    public Optional<Path> prefix() {
        return pathOption("--prefix");
    }

    Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    private static String checked(String name, String value) {
        if (value.isEmpty() || value.startsWith("--")) {
            throw new LaunchException(name + " needs a value.");
        }
        if (name.equals("--heap") && megabytes(value) < MIN_HEAP_MB) {
            throw new LaunchException("--heap must be a size from 128m up, such as 400m or 2g, but was " + value + ".");
        }
        if (name.equals("--kernel") && !value.matches("ijava|jjava")) {
            throw new LaunchException("--kernel must be ijava or jjava, but was " + value + ".");
        }
        if (name.equals("--threads") && !value.matches("[1-9]\\d{0,2}")) {
            throw new LaunchException("--threads must be between 1 and 999, but was " + value + ".");
        }
        return value;
    }

    private static long megabytes(String size) {
        Matcher parts = Pattern.compile("(\\d{1,6})([mMgG])").matcher(size);
        return parts.matches()
                ? Long.parseLong(parts.group(1)) * (parts.group(2).equalsIgnoreCase("g") ? 1024 : 1)
                : 0;
    }

    private static Path path(String text) {
        return Platform.path(text).toAbsolutePath().normalize();
    }
}
