package argand.tutor.source;

import java.util.Set;
import javax.lang.model.SourceVersion;

/** One word, literal or symbol of a cell, and the number of brackets that are open around it. */
public record Token(Kind kind, String text, int start, int depth) {
    /** What a token is. */
    public enum Kind {
        WORD,
        NUMBER,
        /** A string, a text block or a character. */
        QUOTED,
        SYMBOL,
        /** A line for the kernel, such as {@code %load file}. */
        MAGIC,
        /** A character that Java has no use for. */
        STRAY,
        /** A quotation or a comment that never ends. */
        UNCLOSED
    }

    /** What lies before the first token and after the last. */
    static final Token NONE = new Token(Kind.SYMBOL, "", 0, 0);

    public static final Set<String> PRIMITIVES =
            Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double");

    public int end() {
        return start + text.length();
    }

    public Span span() {
        return new Span(start, end());
    }

    public boolean is(String... texts) {
        for (String candidate : texts) {
            if (text.equals(candidate)) {
                return true;
            }
        }
        return false;
    }

    public boolean isName() {
        return kind == Kind.WORD && !SourceVersion.isKeyword(text);
    }

    public boolean beginsType() {
        return isName() || is("void") || PRIMITIVES.contains(text);
    }

    public boolean opens() {
        return is("(", "[", "{");
    }

    public boolean closes() {
        return is(")", "]", "}");
    }
}
