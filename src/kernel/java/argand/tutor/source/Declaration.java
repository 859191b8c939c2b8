package argand.tutor.source;

import java.util.List;
import java.util.stream.Stream;

/** A place where a cell seems to declare a name. It is found from tokens alone, so the cell need not compile. */
public record Declaration(Token name, boolean isMethod) {
    public static List<Declaration> in(Cell cell) {
        return cell.tokens().stream()
                .filter(token -> token.isName() && declares(cell, token))
                .map(token -> new Declaration(
                        token, cell.after(token).is("(") && !cell.before(token).is("record")))
                .toList();
    }

    /** Where a cell declares a name outside all brackets. */
    static Stream<Token> topLevel(Cell cell, String name) {
        return in(cell).stream()
                .filter(Declaration::isTopLevel)
                .map(Declaration::name)
                .filter(token -> token.is(name));
    }

    public boolean isTopLevel() {
        return name.depth() == 0;
    }

    /** As against the sign in {@code size>limit}. */
    private static boolean closesTypeArguments(Cell cell, Token last) {
        int open = 0;
        for (Token token = last;
                last.is(">")
                        && (token.beginsType() || token.is("<", ">", ",", ".", "?", "[", "]", "&", "extends", "super"));
                token = cell.before(token)) {
            open += token.is(">") ? 1 : token.is("<") ? -1 : 0;
            if (open == 0) {
                return cell.before(token).text().matches("\\p{Lu}.*");
            }
        }
        return false;
    }

    private static boolean declares(Cell cell, Token name) {
        Token before = cell.before(name);
        Token after = cell.after(name);
        boolean afterType = before.beginsType()
                || (before.is("]") && cell.before(before).is("["))
                || closesTypeArguments(cell, before);
        boolean nextInList = before.is(",") && !cell.openerAround(name.start()).is("(", "[") && after.is("=", ";");
        return before.is("class", "interface", "enum", "record")
                || nextInList
                || (afterType && after.is("=", ";", ",", "(", ")", ":", "[", ""));
    }
}
