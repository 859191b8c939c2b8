package argand.tutor.source;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A place where a cell seems to declare a name. It is found from tokens alone, so the cell need not compile. */
public record Declaration(Token name, boolean isMethod) {
    public static List<Declaration> in(Cell cell) {
        Set<Token> afterTypes =
                cell.tokens().stream().map(first -> afterType(cell, first)).collect(Collectors.toSet());
        return cell.tokens().stream()
                .filter(token -> token.isName() && declares(cell, token, afterTypes.contains(token)))
                .map(token -> new Declaration(
                        token, cell.after(token).is("(") && !cell.before(token).is("record")))
                .toList();
    }

    /** Where a cell declares a name outside all brackets. */
    static Stream<Token> topLevel(Cell cell, String name) {
        return in(cell).stream().map(Declaration::name).filter(token -> token.depth() == 0 && token.is(name));
    }

    public boolean isTopLevel() {
        return name.depth() == 0;
    }

    /** What follows the type that begins at a token, if one does. */
    static Token afterType(Cell cell, Token first) {
        Token next = first.beginsType() ? cell.after(first) : Token.NONE;
        while (next.is(".") && cell.after(next).isName()) {
            next = cell.after(cell.after(next));
        }
        next = afterAngles(cell, next);
        while (next.is("[") && cell.after(next).is("]")) {
            next = cell.after(cell.after(next));
        }
        return next;
    }

    /** What follows the type arguments that begin at a token, or else that token. */
    static Token afterAngles(Cell cell, Token first) {
        int open = 0;
        for (Token token = first; first.is("<") && canBeInAngles(token); token = cell.after(token)) {
            open += token.is("<") ? 1 : token.is(">") ? -1 : 0;
            if (open == 0) {
                return cell.after(token);
            }
        }
        return first;
    }

    private static boolean canBeInAngles(Token token) {
        return token.kind() == Token.Kind.WORD || token.is("<", ">", ",", ".", "?", "[", "]", "&");
    }

    private static boolean declares(Cell cell, Token name, boolean isAfterType) {
        Token before = cell.before(name);
        Token after = cell.after(name);
        boolean nextInList = before.is(",") && !cell.openerAround(name.start()).is("(", "[") && after.is("=", ";");
        return before.is("class", "interface", "enum", "record")
                || nextInList
                || (isAfterType && after.is("=", ";", ",", "(", ")", ":", "[", ""));
    }
}
