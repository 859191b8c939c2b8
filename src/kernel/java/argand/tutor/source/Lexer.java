package argand.tutor.source;

import argand.tutor.source.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts any text into tokens. Unlike the compiler's, it goes on past whatever is wrong. Comments are left out. */
final class Lexer {
    private record Rule(Kind kind, Pattern pattern) {
        Rule(Kind kind, String regex) {
            this(kind, Pattern.compile(regex));
        }
    }

    private static final Pattern SKIPPED = Pattern.compile("[ \\t\\f\\r\\n]++|//[^\\r\\n]*+|(?s:/\\*.*?\\*/)");
    private static final Pattern MAGIC = Pattern.compile("%\\w[^\\r\\n]*+");

    // Possessive repeats, so that a long literal cannot overflow the matcher's stack.
    private static final List<Rule> RULES = List.of(
            new Rule(Kind.WORD, "(?:\\p{javaJavaIdentifierStart}|\\\\u)(?:\\p{javaJavaIdentifierPart}++|\\\\u)*+"),
            new Rule(Kind.NUMBER, "\\.?\\d(?:[eEpP][+-]|[\\w.])*+"),
            new Rule(Kind.QUOTED, "(?s)\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\""),
            new Rule(Kind.UNCLOSED, "(?s)(?:\"\"\"[ \\t]*+\\R|/\\*).*+"),
            new Rule(Kind.QUOTED, "\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\r\\n]++|\\\\.)*+'"),
            new Rule(Kind.UNCLOSED, "[\"'][^\\r\\n]*+"),
            new Rule(
                    Kind.SYMBOL, "->|::|\\+\\+|--|&&|\\|\\||\\.\\.\\.|[-+*/%&|^!=<>]=|[-+*/%&|^!=<>~?:;,.@()\\[\\]{}]"),
            new Rule(Kind.STRAY, "(?s)."));

    private Lexer() {}

    static List<Token> tokensOf(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = SKIPPED.matcher(text);
        Token last = Token.NONE;
        int depth = 0;
        for (int at = 0; at < text.length(); at = matcher.end()) {
            matcher.region(at, text.length());
            if (!matcher.usePattern(SKIPPED).lookingAt()) {
                Kind kind = match(matcher, last);
                depth -= depth > 0 && ")]}".contains(matcher.group()) ? 1 : 0;
                last = new Token(kind, matcher.group().intern(), at, depth);
                depth += last.opens() ? 1 : 0;
                tokens.add(last);
            }
        }
        return List.copyOf(tokens);
    }

    private static Kind match(Matcher matcher, Token last) {
        // Anywhere else, % is the remainder.
        boolean magicFits = last.is("", ";", "{", "}", "=") || last.kind() == Kind.MAGIC;
        if (magicFits && matcher.usePattern(MAGIC).lookingAt()) {
            return Kind.MAGIC;
        }
        for (Rule rule : RULES) {
            if (matcher.usePattern(rule.pattern).lookingAt()) {
                return rule.kind;
            }
        }
        throw new IllegalStateException("the last rule matches any character");
    }
}
