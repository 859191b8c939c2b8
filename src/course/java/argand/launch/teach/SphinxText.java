package argand.launch.teach;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.text.Html;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes a notebook's text fit for Sphinx, which knows no attachments, passes over many links, and wants formulas between dollars. Pictures and linked files are written into it.
 *
 * @param folders where to look, in turn
 */
record SphinxText(List<Path> folders, PrintStream out) {
    private static final String FILE =
            "((?!(?!attachment)\\w++:)(?:(?!\\)\\s)[^\"'<>#\\]\\n])*?\\.(?!ipynb)(\\w{1,5}))";
    private static final Pattern BRACKETED_FORMULA =
            Pattern.compile("(?s)(`++).*?\\1|\\\\{2}\\((.+?)\\\\{2}\\)|\\\\{2}\\[(.+?)\\\\{2}]");
    /** Code is matched whole, so that an example in it is left alone. */
    private static final Pattern PICTURE = Pattern.compile("(?is)(`++).*?\\1"
            + "|!?\\[([^]\\[]*+)]\\(\\s*+<?" + FILE + ">?(?:\\s++\"[^\"]*+\")?\\s*+\\)"
            + "|(\\bsrc=[\"']|(?m:^\\[[^]]++]: ++))" + FILE + "(?=[\"'\\s]|\\z)");

    void prepare(NotebookJson notebook) {
        for (SavedCell cell : notebook.textCells()) {
            cell.setSource(PICTURE.matcher(withDollars(cell.source()))
                    .replaceAll(found -> Matcher.quoteReplacement(inlined(found, cell, notebook.name()))));
            cell.json().remove("attachments");
        }
    }

    private static String withDollars(String markdown) {
        return BRACKETED_FORMULA
                .matcher(markdown)
                .replaceAll(found ->
                        found.group(1) != null ? "$0" : found.group(2) != null ? "\\$$2\\$" : "\n\n\\$\\$$3\\$\\$\n\n");
    }

    private String inlined(MatchResult found, SavedCell cell, String notebook) {
        if (found.group(1) != null) {
            return found.group();
        }
        boolean isMarkdown = found.group(2) != null;
        String file = CourseLinks.decoded(found.group(isMarkdown ? 3 : 6));

        Optional<String> address = attached(cell, file)
                .or(() -> linked(file))
                .map(bytes -> Html.dataUrl(
                        Objects.requireNonNullElse(
                                URLConnection.guessContentTypeFromName(file), "application/octet-stream"),
                        bytes));
        if (address.isEmpty()) {
            out.println("The file " + file + " in " + notebook + " cannot be found, and is missing.");
        }
        if (!isMarkdown) {
            return found.group(5) + address.orElse("");
        }
        return found.group().startsWith("!")
                ? "<img src=\"" + address.orElse("") + "\" alt=\"" + Html.attribute(found.group(2)) + "\">"
                : address.map(data -> "<a download=\"" + Html.attribute(file.replaceFirst(".*/", "")) + "\" href=\""
                                + data + "\">" + found.group(2) + "</a>")
                        .orElse(found.group(2));
    }

    private static Optional<byte[]> attached(SavedCell cell, String file) {
        return cell.json().get("attachments") instanceof JsonObject all
                        && all.get(file.replaceFirst("^attachment:", "")) instanceof JsonObject types
                ? types.entrySet().stream()
                        .findFirst()
                        .map(type -> Base64.getMimeDecoder().decode(SavedCell.text(type.getValue())))
                : Optional.empty();
    }

    private Optional<byte[]> linked(String file) {
        for (Path folder : folders) {
            try {
                return Optional.of(Files.readAllBytes(folder.resolve(file)));
            } catch (IOException | InvalidPathException e) {
                // It may be in the next.
            }
        }
        return Optional.empty();
    }
}
