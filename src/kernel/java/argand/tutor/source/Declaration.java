package argand.tutor.source;

import java.util.List;

/** A place where a cell seems to declare a name. It is found from tokens alone, so the cell need not compile. */
public record Declaration(Token name, boolean isMethod) {
    public static List<Declaration> in(Cell cell) {
        return cell.tokens().stream()
                .filter(token -> token.isName() && declares(cell, token))
                .map(token -> new Declaration(
                        token,
                        cell.after(token.end()).is("(")
                                && !cell.before(token.start()).is("record")))
                .toList();
    }

    public boolean isTopLevel() {
        return name.depth() == 0;
    }

    private static boolean declares(Cell cell, Token name) {
        Token before = cell.before(name.start());
        Token after = cell.after(name.end());
        boolean afterType = before.beginsType()
                || (before.is("]") && cell.before(before.start()).is("["))
                || (before.is(">") && cell.before(before.start()).end() == before.start());
        boolean nextInList = before.is(",") && !cell.openerAround(name.start()).is("(", "[") && after.is("=", ";");
        return before.is("class", "interface", "enum", "record")
                || nextInList
                || (afterType && after.is("=", ";", ",", "(", ")", ":", "[", ""));
    }
}
