package argand.tutor.source;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One import, declaration, statement or expression of a cell: what JShell calls a snippet. Its kind is told from its first
 * tokens, so that a piece that does not compile has one too.
 */
public final class Piece {
    /** What a piece is. A {@code VALUE} is an expression that could not stand alone in a method, such as {@code a + b}. */
    public enum Kind {
        IMPORT,
        TYPE,
        METHOD,
        VARIABLE,
        STATEMENT,
        VALUE
    }

    private static final Set<String> MODIFIERS = Set.of(
            "public protected private static final abstract sealed strictfp volatile transient synchronized native"
                    .split(" "));
    private static final Set<String> STATEMENT_STARTS =
            Set.of("if else for while do switch case default try catch finally return throw break continue assert { ;"
                    .split(" "));

    private final Cell cell;
    private final Span span;
    private final List<Token> tokens;
    private final int afterModifiers;
    private final Kind kind;
    private final Token name;

    public Piece(Cell cell, Span span) {
        this.cell = cell;
        this.span = span;
        this.tokens = cell.tokens(span);
        this.afterModifiers = skipModifiers();
        Token first = token(afterModifiers);
        Token afterType = Declaration.afterType(cell, Declaration.afterAngles(cell, first));
        Token second = token(afterModifiers + 1);
        if (first.is("import", "package")) {
            kind = Kind.IMPORT;
            name = token(tokens.size() - (last().is(";") ? 2 : 1));
        } else if (first.is("class", "interface", "enum") || (first.is("record") && second.isName())) {
            kind = Kind.TYPE;
            name = second;
        } else if (afterType.isName() && span.holds(afterType.start())) {
            kind = token(tokens.indexOf(afterType) + 1).is("(") ? Kind.METHOD : Kind.VARIABLE;
            name = afterType;
        } else if (first.isName()
                && second.is("(")
                && afterCall(afterModifiers + 1).is("{")) {
            kind = Kind.METHOD;
            name = first;
        } else {
            kind = isStatement() ? Kind.STATEMENT : Kind.VALUE;
            name = Token.NONE;
        }
    }

    public Cell cell() {
        return cell;
    }

    public Span span() {
        return span;
    }

    /** From its first token to its last. */
    public Span codeSpan() {
        return token(0).span().to(last().span());
    }

    public String text() {
        return cell.text(span);
    }

    /** Its text as far as its last token, with spaces in place of comments. */
    public String code() {
        return cell.code(span.to(last().span()));
    }

    public List<Token> tokens() {
        return tokens;
    }

    public Kind kind() {
        return kind;
    }

    /** The name that it declares or imports; the first, if there are several. */
    public Token name() {
        return name;
    }

    /** Whether a word is its name, or a later one in {@code int a = 1, b = 2;}. */
    public boolean declares(String word) {
        Stream<Token> later = tokens.stream()
                .filter(token -> token.depth() == 0 && cell.before(token).is(","));
        return name.is(word) || (kind == Kind.VARIABLE && later.anyMatch(token -> token.is(word)));
    }

    /** Whether the rest of the cell declares a name. */
    public boolean isFollowedByDeclarationOf(String word) {
        return Declaration.topLevel(cell, word).anyMatch(later -> later.start() >= span.end());
    }

    /** The names that it takes from outside itself, as far as tokens can tell. A method's name ends in "(". */
    public Set<String> freeNames() {
        Set<String> own = Declaration.in(cell).stream()
                .filter(declared ->
                        span.holds(declared.name().start()) && !declared.isTopLevel() && !declared.isMethod())
                .map(declared -> declared.name().text())
                .collect(Collectors.toCollection(HashSet::new));
        for (Token arrow : tokens) {
            if (arrow.is("->")) {
                Token last = cell.before(arrow);
                Token first = last.is(")") ? cell.openerAround(last.start()) : last;
                cell.tokens(first.span().to(last.span())).forEach(parameter -> own.add(parameter.text()));
            }
        }
        return tokens.stream()
                .filter(token -> token.isName()
                        && !token.equals(name)
                        && !cell.before(token).is(".", "::"))
                .map(token -> token.text() + (cell.isCalled(token) ? "(" : ""))
                .filter(word -> !own.contains(word))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** What other pieces' {@link #freeNames} call it. */
    public String handle() {
        return name.text() + (kind == Kind.METHOD ? "(" : "");
    }

    public Token last() {
        return token(tokens.size() - 1);
    }

    /** The first brace outside any bracket. */
    public Token bodyStart() {
        return tokens.stream()
                .filter(token -> token.is("{") && token.depth() == tokens.get(0).depth())
                .findFirst()
                .orElse(Token.NONE);
    }

    /** Whether it has this word anywhere but as its own name. */
    public boolean mentions(String word) {
        return tokens.stream().anyMatch(token -> token.is(word) && !token.equals(name));
    }

    /** The text between a method's brackets, such as {@code int x, int y}. */
    public String parameters() {
        Token open = cell.after(name);
        Token close = cell.before(afterCall(tokens.indexOf(open)).start());
        return cell.code(open.span().upTo(close.span())).strip().replaceAll("\\s+", " ");
    }

    /** A method's parameter types as they were written, such as {@code int, int}. */
    public String parameterTypes() {
        return parameters()
                .replaceAll("\\b(?:[a-z]\\w*\\.)+(?=[A-Z])", "")
                .replaceAll("\\bfinal | ?(?<=[ \\].>])[\\p{L}_$][\\p{L}\\w$]* ?(?=,|$)", "")
                .replaceAll(", ?", ", ");
    }

    /** A method's parameter types as the JVM tells overloads apart, such as {@code List} and {@code int[]}. */
    public List<String> erasedParameters() {
        String rest = parameters().replace("...", "[]").replaceAll("\\bfinal |@\\w+ |[\\w$]+\\.", "");
        while (rest.matches(".*<[^<>]*>.*")) {
            rest = rest.replaceAll("<[^<>]*>", " ");
        }
        return Stream.of(rest.split(","))
                .filter(parameter -> !parameter.isBlank())
                .map(parameter ->
                        boundOf(parameter.strip().split("[ \\[]", -1)[0]) + parameter.replaceAll("[^\\[\\]]", ""))
                .toList();
    }

    /** What a type stands for once a method's own type variables, as in {@code <T extends Shape>}, are erased. */
    private String boundOf(String type) {
        int end = tokens.indexOf(Declaration.afterAngles(cell, token(afterModifiers)));
        for (int index = afterModifiers + 1; index < end; index++) {
            if (token(index).is(type) && token(index - 1).is("<", ",")) {
                return token(index + 1).is("extends") ? token(index + 2).text() : "Object";
            }
        }
        return type;
    }

    /** A class's name, or a method's with its parameter types. */
    public String signature() {
        return kind == Kind.METHOD ? handle() + String.join(", ", erasedParameters()) + ")" : name.text();
    }

    /** Whether both declare one method or class, so that the later replaces the earlier. */
    public boolean declaresSameAs(Piece other) {
        return kind == other.kind && name.is(other.name.text()) && signature().equals(other.signature());
    }

    public boolean isDeclaration() {
        return kind == Kind.TYPE || kind == Kind.METHOD || kind == Kind.VARIABLE;
    }

    /** A method's tokens between its modifiers and its body. */
    public List<Token> heading() {
        return tokens.stream()
                .skip(afterModifiers)
                .takeWhile(token -> token.depth() > 0 || !token.is("{", ";"))
                .toList();
    }

    /** The type that is written before a method's or variable's name. */
    public String type() {
        return cell.text(new Span(token(afterModifiers).start(), name.start())).strip();
    }

    /** All its tokens but the modifiers, with nothing between them. */
    public String compact() {
        return tokens.stream().skip(afterModifiers).map(Token::text).collect(Collectors.joining());
    }

    public List<Token> modifiers() {
        return tokens.subList(0, afterModifiers);
    }

    private Token token(int index) {
        return index < 0 || index >= tokens.size() ? Token.NONE : tokens.get(index);
    }

    private int skipModifiers() {
        int index = 0;
        while (true) {
            if (token(index).is("@")) {
                index += token(index + 1).is("interface") ? 1 : 2;
                while (token(index).is(".")) {
                    index += 2;
                }
                index = token(index).is("(") ? Math.max(index, tokens.indexOf(afterCall(index))) : index;
            } else if (token(index).is("non") && token(index + 2).is("sealed")) {
                index += 3;
            } else if (MODIFIERS.contains(token(index).text())
                    && !token(index + 1).is("(", "=", ".")) {
                index++;
            } else {
                return Math.min(index, tokens.size());
            }
        }
    }

    /** The token after the bracket that closes the one at this index. */
    private Token afterCall(int opener) {
        int index = opener + 1;
        while (index < tokens.size() && token(index).depth() > token(opener).depth()) {
            index++;
        }
        return token(index + 1);
    }

    private boolean isStatement() {
        if (tokens.isEmpty()
                || STATEMENT_STARTS.contains(token(0).text())
                || token(0).is("synchronized")
                || token(1).is(":")) {
            return true;
        }
        String outline = tokens.stream()
                .filter(token -> token.depth() == token(0).depth())
                .takeWhile(token -> !token.is(";"))
                .map(token -> token.kind() == Token.Kind.SYMBOL ? token.text() : "w")
                .collect(Collectors.joining());
        boolean assigns =
                outline.matches("[w.()\\[\\]]+(([-+*/%&|^]|<<|>>>?)?=(?!=).*|\\+\\+|--)|(\\+\\+|--)[w.\\[\\]]+");
        return assigns
                || (outline.matches("[w.()\\[\\]{}]*w\\(\\)") && !outline.contains(")w") && !outline.startsWith("()("));
    }
}
