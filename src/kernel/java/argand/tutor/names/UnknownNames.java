package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.NoWindows;
import argand.tutor.advice.Offers;
import argand.tutor.advice.Report;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import argand.tutor.source.OtherCells.Side;
import argand.tutor.source.Spelling;
import argand.tutor.source.Token;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.Tree.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** "Cannot find symbol" for a name with no dot before it: what was meant, or what would make it known. */
public final class UnknownNames {
    private static final Map<String, String> ELSEWHERE = Map.of(
            "print", "System.out.println",
            "println", "System.out.println",
            "pi", "Math.PI",
            "π", "Math.PI",
            "i", "Complex.I");

    private static final int MAX_GUESSES = 5;

    private final Node node;
    private final String name;
    private final boolean isType;
    private final List<Element> known;
    private final Diagnosis unknown;

    private UnknownNames(CompileError error, Offers offers) {
        node = error.unknownName();
        name = node.name();
        isType = error.argument(0).equals("class");
        known = VisibleNames.at(node);
        String what = node.isCalled() ? "a method called" : "the name";
        unknown = offers.problem(node.span(), "Java does not know " + what + " `" + name + "`.");
    }

    public static void advise(CompileError error, OtherCells otherCells, Offers offers) {
        if (error.isUnknownName() && error.node().isInside(Kind.IMPORT)) {
            MissingImports.advise(error, offers);
        } else if (error.isUnknownName() && error.unknownName().is(Kind.IDENTIFIER)) {
            new UnknownNames(error, offers).advise(otherCells, offers);
        }
    }

    private void advise(OtherCells otherCells, Offers offers) {
        Cell cell = node.cell();
        if (NoWindows.needsOne(name)) {
            NoWindows.advise(node.span(), offers);
            return;
        }
        VisibleNames.named(known, name).stream().limit(1).forEach(other -> WrongBrackets.advise(node, other, offers));

        Optional<OtherCells.Origin> origin = otherCells.originOf(name, cell);
        boolean slipOfShift = locals().stream().anyMatch(name::equalsIgnoreCase);
        // A name that is known to exist elsewhere needs no guesses.
        if (offers.isEmpty() && !slipOfShift) {
            OutOfScope.inThisCell(node, offers);
            origin.filter(found -> found.side() != Side.BELOW)
                    .ifPresent(found -> OutOfScope.inAnotherCell(node, found, offers));
            MissingImports.ofEveryday(node, otherCells, offers);
            if (!offers.isEmpty()) {
                return;
            }
        }
        if (slipOfShift) {
            spellings();
        }
        otherWays();
        spellings();
        undeclaredVariable();
        origin.ifPresent(found -> OutOfScope.inAnotherCell(node, found, offers));
        MissingImports.ofAny(node, otherCells, offers);
        noIdea();
    }

    private List<String> locals() {
        return known.stream()
                .filter(VisibleNames::isLocal)
                .map(VisibleNames::of)
                .distinct()
                .toList();
    }

    private void spellings() {
        List<String> candidates = known.stream()
                .filter(element -> element instanceof TypeElement
                        ? isType || node.parent().is(Kind.MEMBER_SELECT)
                        : !isType && (element.getKind() == ElementKind.METHOD) == node.isCalled())
                .map(VisibleNames::of)
                .collect(Collectors.toCollection(ArrayList::new));
        candidates.addAll(Spelling.KEYWORDS);
        candidates.addAll(node.isCalled() ? List.of() : List.of("String"));
        // A value such as "b" is no misspelling of "im", though a member would be.
        List<String> near = name.length() == 1
                ? candidates.stream().filter(name::equalsIgnoreCase).toList()
                : Spelling.nearest(name, candidates);
        near.stream().limit(MAX_GUESSES).forEach(this::rename);
    }

    /** Puts other code wherever the line has the name. */
    private void rename(String meant) {
        Advice all = unknown.misspelling(name, meant);
        for (Token token : node.cell().tokens(node.cell().lineAt(node.span().start()))) {
            if (token.is(name) && !node.cell().before(token).is(".")) {
                all.replace(token.span(), meant);
            }
        }
        // A variable is often named after its class, so that is a misspelling only if the line then compiles.
        if (meant.equals(Spelling.capitalised(name)) && !isType) {
            all.guess();
        }
    }

    /** A name that needs something and a dot before it, as {@code floor} needs {@code Math}. */
    private void otherWays() {

        VisibleNames.classesWith(
                        node, "java.lang.Math", "argand.Complex", "argand.Palette", "argand.Rgb", "argand.Fractal")
                .forEach(type -> rename(VisibleNames.of(type) + "." + name));
        OtherForms.offer(node.withArguments(), unknown);
        String other = ELSEWHERE.get(name.toLowerCase(Locale.ROOT));
        if (other != null && !OutOfScope.isAssignedInFor(node) && !node.parent().is(Kind.ARRAY_ACCESS)) {
            rename(other);
        }
    }

    private void undeclaredVariable() {
        if (node.isChanged() && node.parent().tree() instanceof AssignmentTree assignment) {
            Node value = node.parent().child(assignment.getExpression());
            String declared = value.type().map(TypeNames::simple).orElse("var") + " " + name;
            String repair = "The first time that you use a variable, put its type before it: `" + declared + " = …`.";
            unknown.offer("names.type-missing", repair).with(declared).orWords();
        }
    }

    private void noIdea() {
        Node parent = node.parent();
        if (node.isCalled() || isType || (Character.isUpperCase(name.charAt(0)) && parent.is(Kind.MEMBER_SELECT))) {
            unknown.offer(
                    "names.unknown-method",
                    "Check its spelling and capitals, or declare it first. If a cell above declares it, run that cell. ");
            return;
        }
        String near = Report.listed(locals().stream().limit(8).toList());
        unknown.offer(
                "names.unknown-variable",
                "Declare it first, with a type and a value, or run the cell above that does. If that was a lesson's cell and you have changed it, press Reset this cell there. Text needs double quotes."
                        + (near.isEmpty() ? "" : " The variables here are " + near + "."));
    }
}
