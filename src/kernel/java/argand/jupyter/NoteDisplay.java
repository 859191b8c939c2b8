package argand.jupyter;

import argand.Postcard;
import argand.internal.text.Html;
import argand.shell.CoursePlugin;
import argand.tutor.advice.Report;
import java.util.HashMap;
import java.util.Map;

/** Displays that are mostly words: an exercise's verdict, the tutor's note, and a postcard's address. */
final class NoteDisplay {
    private NoteDisplay() {}

    /** More forms can be added to it. */
    static Map<String, Object> bundle(String text, String html) {
        return new HashMap<>(Map.of("text/plain", text, "text/html", html));
    }

    static Map<String, Object> bundle(Report note) {
        String lines = "<pre style=\"margin:0;white-space:pre-wrap;word-break:normal;background:none\">" + note.html()
                + "</pre>";
        return bundle(
                note + "\n",
                "<div class=\"argand-note\" style=\"" + Html.boxStyle(Html.AMBER) + "\">" + lines + "</div>");
    }

    static Map<String, Object> bundle(CoursePlugin.Shown shown) {
        return bundle(
                shown.text(),
                shown.html() + shown.figure().map(FigureDisplay::html).orElse(""));
    }

    static Map<String, Object> bundle(Postcard postcard) {
        Map<String, Object> bundle = FigureDisplay.bundle(postcard.picture());
        String address =
                "<details><summary>The whole page as an address: copy it into a browser's address bar</summary>"
                        + "<pre style=\"max-height:8em;overflow:auto;white-space:pre-wrap;word-break:break-all;user-select:all\">"
                        + postcard.toDataUrl() + "</pre></details>";
        bundle.putAll(bundle(postcard.toString(), bundle.get("text/html") + address));
        return bundle;
    }
}
