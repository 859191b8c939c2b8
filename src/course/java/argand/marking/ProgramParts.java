package argand.marking;

import argand.internal.progress.OwnProgram.OutOfDate;
import argand.shell.Snippets;
import argand.tutor.source.Cell;
import argand.tutor.source.Declaration;
import argand.tutor.source.Piece;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Picks from the cells' newest text a {@code main}, all that it uses, and the statements that set those things up. */
final class ProgramParts {
    private final Snippets snippets;
    /** Cell after cell. */
    private final List<List<Piece>> cells;

    private final Set<Piece> chosen = new HashSet<>();

    /** {@code saved} are the notebook's cells as it was last saved. If it lacks one, the order is that of their first runs. */
    ProgramParts(Snippets snippets, List<Cell> saved) {
        this.snippets = snippets;
        cells = new ArrayList<>(snippets.page().cells());
        cells.removeIf(List::isEmpty);
        List<String> ids =
                saved.stream().map(Cell::id).filter(id -> !id.isEmpty()).toList();
        if (cells.stream().allMatch(cell -> ids.contains(cell.get(0).cell().id()))) {
            cells.sort(Comparator.comparingInt(
                    cell -> ids.indexOf(cell.get(0).cell().id())));
        }
    }

    /** In the order of the page, except that a variable comes before what starts from it, and {@code main} comes last. */
    List<Piece> around(Piece main, Predicate<Piece> isCheck) throws OutOfDate {
        Piece start = shown(main);
        choose(start);
        List<Piece> others = cells.stream()
                .flatMap(List::stream)
                .filter(piece -> piece.kind() == Piece.Kind.STATEMENT || isDeclaredVariable(piece))
                .filter(piece -> !isCheck.test(piece) && !usedBy(piece).contains(main))
                .toList();
        Changes changes = new Changes(
                snippets, others.stream().filter(Piece::isDeclaration).toList());
        Map<Piece, Set<String>> known = new HashMap<>();
        for (int size = 0; size != chosen.size(); ) {
            size = chosen.size();
            for (Piece piece : others) {
                if (!chosen.contains(piece) && setsUp(piece, code -> known.computeIfAbsent(code, changes::by))) {
                    choose(piece);
                }
            }
        }
        Set<Piece> ordered = new LinkedHashSet<>();
        for (List<Piece> cell : Traverser.forGraph(this::cellsNeededBy).depthFirstPostOrder(cells)) {
            cell.stream().filter(chosen::contains).forEach(ordered::add);
        }
        ordered.remove(start);
        ordered.add(start);
        return List.copyOf(ordered);
    }

    private void choose(Piece piece) throws OutOfDate {
        chosen.add(piece);
        for (Piece used : usedBy(piece)) {
            chosen.add(shown(used));
        }
    }

    private Piece shown(Piece declared) throws OutOfDate {
        return snippets.page()
                .shown(declared)
                .orElseThrow(() -> new OutOfDate(Marker.noLongerShown("program", declared, snippets.page())));
    }

    private boolean isDeclaredVariable(Piece piece) {
        return piece.kind() == Piece.Kind.VARIABLE
                && snippets.declarations().map(snippets::pieceOf).anyMatch(piece::equals);
    }

    /** Whether a piece changes a chosen variable, or a chosen class's static fields, by itself or through its methods. */
    private boolean setsUp(Piece piece, Function<Piece, Set<String>> changes) {
        SuccessorsFunction<Piece> calls =
                caller -> Iterables.filter(namedIn(caller), used -> used.kind() != Piece.Kind.VARIABLE);
        List<Piece> code = Lists.newArrayList(Traverser.forGraph(calls).breadthFirst(piece));
        Set<String> reached =
                usedBy(piece).stream().map(used -> used.name().text()).collect(Collectors.toSet());
        return chosen.stream()
                .filter(held -> held.kind() == Piece.Kind.VARIABLE
                        || (held.kind() == Piece.Kind.TYPE && held.mentions("static")))
                .filter(held -> reached.contains(held.name().text()) && !isForAnOlder(piece, held))
                .anyMatch(held -> code.stream()
                        .flatMap(each -> changes.apply(each).stream())
                        .anyMatch(held::declares));
    }

    /** Whether a statement worked on an earlier variable of that name, which another has since replaced. */
    private boolean isForAnOlder(Piece statement, Piece variable) {
        List<Piece> all = cells.stream().flatMap(List::stream).toList();
        Cell cell = statement.cell();
        boolean comesFirst = all.indexOf(statement) < all.indexOf(variable);
        if (cell.equals(variable.cell())) {
            return comesFirst;
        }
        return (cell.id().isEmpty() ? comesFirst : snippets.page().ranBefore(cell, variable.cell()))
                || all.stream().anyMatch(own -> own.cell().equals(cell) && own.declaresSameAs(variable));
    }

    /** The cells with the variables that this one's chosen variables and statements start from. */
    private List<List<Piece>> cellsNeededBy(List<Piece> cell) {
        Set<Piece> needed = cell.stream()
                .filter(chosen::contains)
                .filter(piece -> piece.kind() == Piece.Kind.VARIABLE || piece.kind() == Piece.Kind.STATEMENT)
                .flatMap(piece -> usedBy(piece).stream())
                .filter(used -> used.kind() == Piece.Kind.VARIABLE)
                .flatMap(used -> snippets.page().shown(used).stream())
                .collect(Collectors.toSet());
        return cells.stream()
                .filter(other -> !Collections.disjoint(other, needed))
                .toList();
    }

    /** The declarations that a piece uses, directly or through others. */
    private Set<Piece> usedBy(Piece start) {
        return Sets.newLinkedHashSet(Traverser.forGraph(this::namedIn).breadthFirst(namedIn(start)));
    }

    /** The declarations that a piece names. A class's own methods and classes hide those of other cells. */
    private List<Piece> namedIn(Piece piece) {
        Set<String> names = new HashSet<>(piece.freeNames());
        Declaration.in(piece.cell()).stream()
                .filter(inner -> piece.kind() == Piece.Kind.TYPE
                        && inner.isMethod()
                        && piece.span().holds(inner.name().start()))
                .forEach(inner -> names.remove(inner.name().text() + "("));
        piece.tokens().stream()
                .filter(token -> piece.cell().before(token.start()).is("class", "record", "enum", "interface"))
                .forEach(inner -> names.remove(inner.text()));
        return snippets.declarations()
                .filter(snippet -> names.contains(Snippets.handleOf(snippet)))
                .map(snippets::pieceOf)
                .toList();
    }
}
