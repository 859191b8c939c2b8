package argand.jupyter;

import argand.Postcard;
import argand.exercise.Verdict;
import argand.internal.progress.Outputs;
import argand.internal.text.Html;
import argand.tutor.Report;
import java.util.HashMap;
import java.util.Map;

/** Displays that are mostly words: an exercise's verdict, the tutor's note, and a postcard's address. */
final class NoteDisplay {
    private static final String AMBER = "230,159,0";

    /** It is empty under a kernel that does not say which cell is running. */
    private static volatile String mark = "";

    private NoteDisplay() {}

    /** Verdicts carry a mark of the code that they judge, so that a later edit can be noticed in the saved notebook. */
    static void nowRunning(String code) {
        mark = Outputs.markFor(code) + " ";
    }

    static Map<String, Object> bundle(Report note) {
        return Map.of(
                "text/plain",
                note + "\n",
                "text/html",
                "<div class=\"argand-note\" style=\"" + boxStyle(AMBER)
                        + "\"><pre style=\"margin:0;white-space:pre-wrap;word-break:normal;background:none\">"
                        + note.html() + "</pre></div>");
    }

    static Map<String, Object> bundle(Verdict verdict) {
        String color =
                switch (verdict.kind()) {
                    case NOT_STARTED -> "128,128,128";
                    case RIGHT -> "0,158,115";
                    case NEARLY -> AMBER;
                    case WRONG -> "213,94,0";
                };
        String html = "<div " + mark + "style=\"" + boxStyle(color) + "\"><b>"
                + verdict.kind().heading() + "</b> "
                + Html.text(verdict.message()) + "</div>"
                + verdict.figure().map(FigureDisplay::html).orElse("");
        return Map.of("text/plain", verdict.toString(), "text/html", html);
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

    /** A tint of the page's own background, so that it suits the light and the dark theme. */
    private static String boxStyle(String color) {
        return "margin:4px 0;padding:8px 12px;max-width:760px;border-left:4px solid rgb(" + color
                + ");background-color:rgba(" + color + ",0.12)";
    }
}
