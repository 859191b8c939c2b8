package argand.launch.install;

import java.util.function.Predicate;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.TypeConversionException;

/** The jar's commands and their options, from which picocli reads a command line and writes the help. */
final class Grammar {
    private static final int MIN_HEAP_MB = 128;

    private final CommandSpec spec = CommandSpec.create();

    private Grammar(String description) {
        with(OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this."));
        spec.usageMessage().description(description).sortOptions(false).abbreviateSynopsis(true);
    }

    static CommandLine ofAllCommands() {
        Grammar all = new Grammar("Each command has a --help of its own.");
        all.spec.name("java -jar argand-all.jar");
        all.command("lab", "Opens the lessons in JupyterLab, which gets any options after --.")
                .kernel()
                .lessons();
        all.command("setup", "Does all that lab needs a network for, and stops.")
                .kernel()
                .lessons();
        all.command("lessons", "Only unpacks the lessons, for a Jupyter of your own.")
                .lessons();
        all.command("prepare", "Gets this jar and its packages ready for a room with no internet.")
                .path("FOLDER", "Such as one on a shared drive.");
        all.command("install", "Adds the kernel to a Jupyter that you already have.")
                .kernel()
                .oneOf(
                        flag("--user", "For this user, as is usual."),
                        value("--prefix", "DIR", "For the Python environment there."));
        all.command("handout", "Makes your folder of notebooks into a course for pupils.")
                .path("MINE", "Your notebooks.")
                .path("OUT", "A folder for the course.")
                .solutions();
        all.command("site", "Builds a web site of the lessons, in FOLDER/site.")
                .folder()
                .with(course());
        all.command("paper", "Makes worksheets, a test and their keys, in FOLDER/paper.")
                .folder()
                .with(course());
        all.command("doctor", "Checks this machine, and says how to mend it.").folder();
        all.command("progress", "Says who is stuck, and writes a page for each learner.")
                .path("CLASS", "It has a sub-folder for each learner, or what they handed in.")
                .with(value("--csv", "FILE", "Also writes a table for a spreadsheet."))
                .with(value("--page", "FILE", "Another name for progress.html."))
                .with(value("--homework", "FILE", "Your own notebook, or a folder of them, as you handed it out."))
                .with(value("--comments", "DIR", "First delivers the comments that you saved there."))
                .with(course());
        all.command("assignment", "Makes a notebook into an assignment for nbgrader.")
                .path("NOTEBOOK", "A lesson, or one of your own.")
                .path("COURSE", "nbgrader's course folder.");
        // A folder's name may start with @.
        return new CommandLine(all.spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private Grammar command(String name, String description) {
        Grammar command = new Grammar(description);
        spec.addSubcommand(name, command.spec);
        return command;
    }

    private Grammar folder() {
        return positional(
                "FOLDER",
                "0..1",
                "It holds the lessons. If you name none it is \"notebooks\", or for a bundle, \"Argand\" in your home folder.");
    }

    private Grammar path(String label, String description) {
        return positional(label, "1", description);
    }

    private Grammar positional(String label, String arity, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .index(String.valueOf(spec.positionalParameters().size()))
                .arity(arity)
                .required(arity.equals("1"))
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build());
        return this;
    }

    private Grammar kernel() {
        return with(value("--kernel", "ijava|jjava", "The kernel to run on; IJava unless you say.")
                        .converters(accepting(name -> name.matches("ijava|jjava"), "ijava or jjava")))
                .with(value("--heap", "SIZE", "Each kernel's most memory.")
                        .converters(accepting(Grammar::isHeapSize, "a size from 128m up, such as 400m or 2g")))
                .with(value("--threads", "N", "Each kernel's threads for rendering.")
                        .converters(accepting(count -> count.matches("[1-9]\\d{0,2}"), "between 1 and 999")));
    }

    private Grammar solutions() {
        return oneOf(
                flag("--no-solutions", "Leaves the solutions out from now on."),
                flag("--solutions", "Puts them back."));
    }

    private Grammar lessons() {
        return folder().solutions()
                .oneOf(
                        course(),
                        flag("--no-course", "Follows Argand's own again."),
                        flag("--originals", "Gives notebooks to edit, which no start changes."));
    }

    private static OptionSpec.Builder course() {
        return value(
                "--course",
                "OUT",
                "Follows a teacher's course. A folder named \"course\" beside the jar needs no flag.");
    }

    private Grammar with(OptionSpec.Builder option) {
        spec.addOption(option.build());
        return this;
    }

    private Grammar oneOf(OptionSpec.Builder... rivals) {
        ArgGroupSpec.Builder group = ArgGroupSpec.builder().exclusive(true).multiplicity("0..1");
        for (OptionSpec.Builder option : rivals) {
            group.addArg(option.build());
        }
        spec.addArgGroup(group.build());
        return this;
    }

    private static OptionSpec.Builder flag(String name, String description) {
        return OptionSpec.builder(name).description(description);
    }

    private static OptionSpec.Builder value(String name, String label, String description) {
        return flag(name, description)
                .type(String.class)
                .paramLabel(label)
                .converters(accepting(text -> !text.isEmpty(), "a name"));
    }

    private static ITypeConverter<String> accepting(Predicate<String> isGood, String wanted) {
        return text -> {
            if (!isGood.test(text)) {
                throw new TypeConversionException("it must be " + wanted + ", but was " + text);
            }
            return text;
        };
    }

    private static boolean isHeapSize(String size) {
        return size.matches("(?i)[1-9]\\d{0,5}g")
                || (size.matches("(?i)\\d{1,6}m") && Integer.parseInt(size.replaceAll("\\D", "")) >= MIN_HEAP_MB);
    }
}
