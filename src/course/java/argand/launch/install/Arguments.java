package argand.launch.install;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.ParseResult;

/** A command line that has been understood. */
public record Arguments(ParseResult parsed, List<String> forJupyter) {
    public static Arguments parse(List<String> words) {
        int end = words.indexOf("lab") == 0 && words.contains("--") ? words.indexOf("--") : words.size();
        ParseResult all =
                Grammar.ofAllCommands().parseArgs(words.subList(0, end).toArray(String[]::new));
        return new Arguments(
                all.hasSubcommand() ? all.subcommand() : all,
                words.stream().skip(end + 1L).toList());
    }

    public String command() {
        return parsed.commandSpec().name();
    }

    public Path firstPath() {
        return path(parsed.matchedPositionalValue(0, ""));
    }

    /** The last path on the line. */
    public Path folder() {
        if (parsed.hasMatchedPositional(0)) {
            return path(
                    parsed.matchedPositionalValue(parsed.matchedPositionals().size() - 1, ""));
        }
        return Bundle.besideThisJar().isPresent() ? Platform.current().ownLessons() : path("notebooks");
    }

    /** Empty if the lesson folder should stay as it was handed out. */
    public Optional<Boolean> wantsSolutions() {
        return has("--solutions") || has("--no-solutions") ? Optional.of(has("--solutions")) : Optional.empty();
    }

    public Optional<Path> pathOption(String name) {
        return option(name).map(Arguments::path);
    }

    boolean choosesCourse() {
        return has("--course") || has("--no-course");
    }

    boolean has(String option) {
        return parsed.hasMatchedOption(option);
    }

    Optional<String> option(String name) {
        return has(name) ? Optional.of(parsed.matchedOptionValue(name, "")) : Optional.empty();
    }

    private static Path path(String text) {
        return Platform.path(text).toAbsolutePath().normalize();
    }
}
