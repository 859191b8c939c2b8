package argand.tutor.source;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The text of a notebook cell at one run, with its tokens and lines. */
public final class Cell {
    private final String id;
    private final String text;
    private final List<Token> tokens;
    private final boolean isPuzzle;

    /** The id is the notebook's own for the cell, or empty if the front end sends none. */
    public Cell(String id, String text) {
        this(id, text, false);
    }

    Cell(String id, String text, boolean isPuzzle) {
        this.isPuzzle = isPuzzle;
        this.id = id;
        this.text = text;
        this.tokens = Lexer.tokensOf(text);
    }

    /** Whether a lesson has put a bug into it for the learner to find. */
    public boolean isPuzzle() {
        return isPuzzle;
    }

    public String id() {
        return id;
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    public List<Token> tokens() {
        return tokens;
    }

    public List<Token> tokens(Span span) {
        return tokens.stream().filter(token -> span.holds(token.start())).toList();
    }

    /** The tokens before a position, the nearest first. */
    public Stream<Token> tokensBack(int position) {
        return Stream.iterate(before(position), token -> !token.is(""), this::before);
    }

    /** Whether both are runs of one cell of the notebook. */
    public boolean isSameCellAs(Cell other) {
        return !id.isEmpty() && id.equals(other.id);
    }

    /** The last token that ends at or before a position. */
    public Token before(int position) {
        int index = countStartingBefore(position) - 1;
        return token(token(index).end() > position ? index - 1 : index);
    }

    public Token before(Token token) {
        return before(token.start());
    }

    public Token after(Token token) {
        return after(token.end());
    }

    /** The first token that starts at or after a position. */
    public Token after(int position) {
        return token(countStartingBefore(position));
    }

    /** The innermost bracket that is open at a position. */
    public Token openerAround(int position) {
        int closed = 0;
        for (int index = countStartingBefore(position) - 1; index >= 0; index--) {
            Token token = tokens.get(index);
            closed += token.closes() ? 1 : 0;
            if (token.opens() && closed-- == 0) {
                return token;
            }
        }
        return Token.NONE;
    }

    /** A part of the text, with spaces in place of its comments. */
    public String code(Span span) {
        return rebuilt(Token::text).substring(span.start(), span.end());
    }

    /** All its {@link #code}, with quotations filled with {@code "}, which no pattern can take for a name, a number or an operator. */
    public String masked() {
        return rebuilt(token -> token.kind() == Token.Kind.QUOTED
                ? token.text().charAt(0)
                        + "\"".repeat(token.text().length() - 2)
                        + token.text().charAt(0)
                : token.text());
    }

    private String rebuilt(Function<Token, String> textOf) {
        char[] code = new char[text.length()];
        IntStream.range(0, code.length).forEach(i -> code[i] = text.charAt(i) == '\n' ? '\n' : ' ');
        tokens.forEach(token -> textOf.apply(token).getChars(0, token.text().length(), code, token.start()));
        return new String(code);
    }

    /** The matches in a part of the {@link #masked} text. */
    public Stream<MatchResult> find(Pattern pattern, Span span) {
        return pattern.matcher(masked()).region(span.start(), span.end()).results();
    }

    /** The line that holds a position, without its line break. */
    public Span lineAt(int position) {
        int end = text.indexOf('\n', position);
        return new Span(text.lastIndexOf('\n', position - 1) + 1, end < 0 ? text.length() : end);
    }

    /** From the first token of the line that holds a position to its last. */
    public Span codeSpanAt(int position) {
        List<Token> line = tokens(lineAt(position));
        return line.isEmpty() ? Span.at(position) : Span.of(line);
    }

    /** The line that holds a position, without its indent. */
    public String textOfLine(int position) {
        return text(lineAt(position)).strip();
    }

    /** The same without its comments. */
    public String codeOfLine(int position) {
        return code(lineAt(position)).strip();
    }

    /** Counts from 1. */
    public int lineNumberAt(int position) {
        return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
    }

    public String indentAt(int position) {
        String line = text(lineAt(position));
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** Whether a name is used as a method's. */
    public boolean isCalled(Token name) {
        return after(name).is("(") && !before(name).is("new");
    }

    public boolean beginsLine(Token token) {
        return text(new Span(lineAt(token.start()).start(), token.start())).isBlank();
    }

    public boolean endsLine(Token token) {
        Token next = after(token.end());
        return next.is("") || next.start() > lineAt(token.end()).end();
    }

    private Token token(int index) {
        return index < 0 || index >= tokens.size() ? Token.NONE : tokens.get(index);
    }

    private int countStartingBefore(int position) {
        Token probe = new Token(Token.Kind.SYMBOL, "", position, 0);
        int found = Collections.binarySearch(tokens, probe, Comparator.comparingInt(Token::start));
        return found < 0 ? -found - 1 : found;
    }

    public String firstLine() {
        return text().strip().lines().findFirst().orElse("");
    }
}
