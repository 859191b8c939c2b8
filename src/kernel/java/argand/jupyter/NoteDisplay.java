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

    static Map<String, Object> bundle(Report note) {
        return Map.of(
                "text/plain",
                note + "\n",
                "text/html",
                "<div class=\"argand-note\" style=\"" + Html.boxStyle(Html.AMBER)
                        + "\"><pre style=\"margin:0;white-space:pre-wrap;word-break:normal;background:none\">"
                        + note.html() + "</pre></div>");
    }

    static Map<String, Object> bundle(CoursePlugin.Shown shown) {
        return Map.of(
                "text/plain",
                shown.text(),
                "text/html",
                shown.html() + shown.figure().map(FigureDisplay::html).orElse(""));
    }

    static Map<String, Object> bundle(Postcard postcard) {
        Map<String, Object> bundle = new HashMap<>(FigureDisplay.bundle(postcard.picture()));
        String address = postcard.toDataUrl();
        bundle.put("text/plain", postcard.toString());
        bundle.put(
                "text/html",
                bundle.get("text/html")
                        + "<details><summary>The whole page as an address: copy it into a browser's address bar</summary>"
                        + "<pre style=\"max-height:8em;overflow:auto;white-space:pre-wrap;word-break:break-all;user-select:all\">"
                        + address + "</pre></details>");
        return bundle;
    }
}
