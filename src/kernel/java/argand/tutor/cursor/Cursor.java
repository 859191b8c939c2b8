package argand.tutor.cursor;

import argand.internal.javadoc.Help;
import argand.tutor.advice.Failsafe;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.Scope;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.compiler.VisibleNames.Owner;
import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Help at the cursor: what Tab offers, and what Shift+Tab shows. The cell need not be finished, nor have been run. */
public final class Cursor {
    /** What could replace the text from {@code start} up to the cursor. */
    public record Completions(int start, List<String> options) {}

    private static final String PROBE = "$cursor";

    private static final String EVERYDAY =
            "String|Math|System|Integer|Double|List|ArrayList|Arrays|Map|HashMap|Set|Random|BigDecimal|Table";

    private final Scope scope;
    private final Cell cell;
    private final int position;

    public Cursor(Scope scope, Cell cell, int position) {
        this.scope = scope;
        this.cell = cell;
        this.position = position;
    }

    /** The learner's own names come first, then Argand's, then the rest. */
    public Completions completions() {
        Optional<Token> word = wordAt(position).filter(token -> token.start() < position);
        int start = word.map(Token::start).orElse(position);
        String typed = cell.text(new Span(start, position));
        boolean inText = cell.tokens().stream()
                .anyMatch(token -> token.kind() != Token.Kind.WORD
                        && token.start() < position
                        && (position < token.end()
                                || (token.kind() == Token.Kind.UNCLOSED && position == token.end())));
        List<Element> names = inText ? List.of() : namesAt(start);
        boolean hasExact = VisibleNames.namesOf(names).stream().anyMatch(name -> name.startsWith(typed));
        List<Element> fitting = names.stream()
                .filter(name -> VisibleNames.of(name).regionMatches(!hasExact, 0, typed, 0, typed.length()))
                .sorted(Comparator.comparing(VisibleNames::ownerOf).thenComparing(VisibleNames::of))
                .toList();
        // JupyterLab sorts a list that has a prefix by itself, so the only way to put ours first is to leave others
        // out.
        boolean anyOurs = !typed.isEmpty()
                && fitting.stream().anyMatch(name -> VisibleNames.ownerOf(name).compareTo(Owner.OTHER) < 0);
        Stream<Element> shown = fitting.stream().filter(name -> !anyOurs || !isRareClass(name));
        return new Completions(
                start, shown.map(name -> asTyped(name, names)).distinct().toList());
    }

    private static boolean isRareClass(Element name) {
        return name instanceof TypeElement
                && VisibleNames.ownerOf(name) == Owner.OTHER
                && !VisibleNames.of(name).matches(EVERYDAY);
    }

    /** About the name at the cursor, or else the method whose brackets it is in. */
    public Optional<Help> help() {
        List<Token> names = new ArrayList<>(wordAt(position).stream().toList());
        openersAround(position)
                .takeWhile(open -> !open.is("{"))
                .filter(open -> open.is("("))
                .forEach(open -> names.add(cell.before(open)));
        Token last = cell.before(position);
        if (last.is(")")
                && last.end() == position
                && cell.openerAround(position).is("", "{")) {
            names.add(cell.before(cell.openerAround(last.start())));
        }
        return names.stream()
                .filter(Token::isName)
                .flatMap(name -> helpOn(name).stream())
                .findFirst();
    }

    private Optional<Help> helpOn(Token name) {
        List<Element> found = VisibleNames.named(namesAt(name.start()), name.text());
        List<Element> likely = found.stream()
                .filter(element -> element instanceof ExecutableElement == cell.isCalled(name))
                .toList();
        List<Element> shown = likely.isEmpty() ? found : likely;
        int most = !shown.isEmpty() && shown.get(0) instanceof ExecutableElement ? shown.size() : 1;
        return Failsafe.guarded(() ->
                shown.stream().limit(most).map(form -> Javadocs.on(form, scope)).reduce(Help::and));
    }

    private Optional<Token> wordAt(int place) {
        return cell.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.WORD && token.start() <= place && place <= token.end())
                .findFirst();
    }

    /** Compiles the cell as far as a name, with a probe in its place and every open bracket closed. */
    private List<Element> namesAt(int start) {
        Token before = cell.before(start);
        String upTo = cell.text().substring(0, before.is("new") ? before.start() : start);
        String closers = openersAround(start).map(this::closerOf).collect(Collectors.joining());
        return Failsafe.guarded(() -> {
                    List<Piece> pieces = scope.split(new Cell(
                            "", upTo.replaceFirst("\\bimport (?=[\\w.]*$)", "") + PROBE + "()" + closers + ";"));
                    // An earlier line that does not parse would hide all the types.
                    return Stream.of(pieces, pieces.subList(pieces.size() - 1, pieces.size()))
                            .map(some -> new Analysis(scope, some))
                            .sorted(Comparator.comparing(
                                    analysis -> !analysis.syntaxErrors().isEmpty()))
                            .flatMap(analysis -> analysis.nodes().stream())
                            .filter(node -> node.name().equals(PROBE))
                            .findFirst()
                            .map(probe ->
                                    probe.receiver().map(VisibleNames::after).orElseGet(() -> VisibleNames.at(probe)));
                })
                .orElse(List.of());
    }

    /** The brackets that are open at a place, from the inside out. */
    private Stream<Token> openersAround(int place) {
        return Stream.iterate(cell.openerAround(place), open -> !open.is(""), open -> cell.openerAround(open.start()));
    }

    private String closerOf(Token opener) {
        Token before = cell.before(opener);
        if (opener.is("{")) {
            return before.is("=", "]", ",") ? "}" : ";}";
        } else if (before.is("for")) {
            List<Token> heading = cell.tokens(new Span(opener.end(), position));
            long parts = heading.stream().anyMatch(token -> token.is(":"))
                    ? 2
                    : heading.stream().filter(token -> token.is(";")).count();
            return ";".repeat((int) Math.max(0, 2 - parts)) + ") {}";
        }
        return opener.is("[") ? "]" : before.is("if", "while", "switch") ? ") {}" : ")";
    }

    private static String asTyped(Element name, List<Element> all) {
        if (!(name instanceof ExecutableElement)) {
            return VisibleNames.of(name);
        }
        boolean takesNothing = VisibleNames.methods(all, VisibleNames.of(name)).stream()
                .allMatch(form -> form.getParameters().isEmpty());
        return VisibleNames.of(name) + (takesNothing ? "()" : "(");
    }
}
