package argand.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Base64;

/** The few pieces of HTML that displays share. */
public final class Html {
    public static final String AMBER = "230,159,0";

    private Html() {}

    /** Text as text. Dollar signs and backslashes are fenced off too, or MathJax would set them as formulas. */
    public static String text(String text) {
        String escaped = attribute(text);
        boolean mathematical = text.contains("$") || text.contains("\\");
        return mathematical ? "<span class=\"tex2jax_ignore mathjax_ignore\">" + escaped + "</span>" : escaped;
    }

    public static String attribute(String text) {
        // By hand, since the JDK has no escaper, and argand.jar writes a postcard with no other jar.
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** A file's name, as part of a link. */
    public static String address(String name) {
        return URLEncoder.encode(name, UTF_8).replace("+", "%20");
    }

    public static String dataUrl(String type, byte[] content) {
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
    }

    /** A tint of the page's own background, so that it suits the light and the dark theme. */
    public static String boxStyle(String color) {
        return "margin:4px 0;padding:8px 12px;max-width:760px;border-left:4px solid rgb(" + color
                + ");background-color:rgba(" + color + ",0.12)";
    }
}
