package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.NoWindows;
import argand.tutor.advice.Report;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import argand.tutor.source.OtherCells.Side;
import argand.tutor.source.Span;
import argand.tutor.source.Spelling;
import argand.tutor.source.Token;
import argand.tutor.types.WrongLambdas;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.Tree.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** "Cannot find symbol" for a name with no dot before it: what was meant, or what would make it known. */
public final class UnknownNames {
    private static final Map<String, String> ELSEWHERE = Map.of(
            "print", "System.out.println",
            "println", "System.out.println",
            "puts", "System.out.println",
            "ln", "Math.log",
            "pi", "Math.PI",
            "π", "Math.PI",
            "i", "Complex.I",
            "str", "String.valueOf",
            "power", "Math.pow");

    private static final String PROCESSING =
            "size|background|stroke|noStroke|fill|point|rect|ellipse|loadPixels|updatePixels|colorMode|noLoop|mouseX|mouseY";
    private static final int MAX_GUESSES = 5;

    private final Node node;
    private final String name;
    private final boolean isType;
    private final List<Element> known;
    private final Diagnosis unknown;

    private UnknownNames(CompileError error) {
        node = error.unknownName();
        name = node.name();
        isType = error.argument(0).equals("class");
        known = VisibleNames.at(node);
        unknown = new Diagnosis(
                node.span(),
                "Java does not know " + (node.isCalled() ? "a method called `" : "the name `") + name + "`.");
    }

    public static List<Advice> advise(CompileError error, OtherCells otherCells) {
        if (!error.isUnknownName()) {
            return List.of();
        } else if (error.node().isInside(Kind.IMPORT)) {
            return MissingImports.advise(error);
        }
        return error.unknownName().is(Kind.IDENTIFIER) ? new UnknownNames(error).advise(otherCells) : List.of();
    }

    private List<Advice> advise(OtherCells otherCells) {
        Cell cell = node.cell();
        if (NoWindows.needsOne(name)) {
            return List.of(NoWindows.advice(node.span()));
        } else if (name.matches(PROCESSING) && cell.masked().matches("(?s).*\\bvoid\\s+(setup|draw)\\s*\\(\\s*\\).*")) {
            String instead =
                    "Give each pixel its colour instead: `Picture.ofPixels(300, 200, (x, y) -> Rgb.of(x % 256, y, 0))`.";
            return List.of(unknown.advice("names.processing", "A notebook cannot run a Processing sketch. " + instead));
        }
        List<Advice> guesses = new ArrayList<>(WrongBrackets.advise(node, VisibleNames.named(known, name)));
        Token before = cell.before(node.span().start());
        if (before.is(";", ",")
                && before.end() == node.span().start()
                && node.isCalled()
                && cell.before(before).is(")")) {
            Span whole = before.span().to(node.span());
            guesses.add(unknown.advice(
                            "names.dot-not-comma", "Put a dot in place of the `" + before.text() + "` before it.")
                    .replace(whole, "." + name)
                    .guess());
        }
        Optional<OtherCells.Origin> origin = otherCells.originOf(name, cell);
        Optional<Advice> otherCell = origin.map(found -> OutOfScope.inAnotherCell(node, found))
                .or(() -> otherCells.spoiltOriginOf(name, cell).map(given -> GoneNames.fromSpoiltCell(node, given)));
        boolean isBelow = origin.filter(found -> found.side() == Side.BELOW).isPresent();
        Optional<Advice> certain = OutOfScope.inThisCell(node)
                .or(() -> isBelow ? Optional.empty() : otherCell)
                .or(() -> MissingImports.ofEveryday(node, otherCells));
        boolean slipOfShift = locals().stream().anyMatch(name::equalsIgnoreCase);
        if (guesses.isEmpty() && !slipOfShift && certain.isPresent()) {
            return List.of(certain.get());
        }
        guesses.addAll(slipOfShift ? spellings() : List.of());
        guesses.addAll(otherWays());
        guesses.addAll(slipOfShift ? List.of() : spellings());
        guesses.addAll(undeclaredVariable());
        guesses.addAll(node.isCalled() ? List.of() : WrongLambdas.missingArrow(node));
        guesses.addAll(runTogether());
        guesses.add(otherCell.or(() -> MissingImports.ofAny(node, otherCells)).orElseGet(this::noIdea));
        return guesses;
    }

    private List<String> locals() {
        return known.stream()
                .filter(VisibleNames::isLocal)
                .map(VisibleNames::of)
                .distinct()
                .toList();
    }

    private List<Advice> spellings() {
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
        return near.stream().limit(MAX_GUESSES).map(this::renamed).toList();
    }

    /** Puts other code wherever the line has the name. */
    private Advice renamed(String meant) {
        Advice all = unknown.misspelling(name, meant);
        for (Token token : node.cell().tokens(node.cell().lineAt(node.span().start()))) {
            if (token.is(name) && !node.cell().before(token).is(".")) {
                all = all.replace(token.span(), meant);
            }
        }
        return all;
    }

    /** A name that needs something and a dot before it, as {@code floor} needs {@code Math}. */
    private List<Advice> otherWays() {
        List<Advice> advice = new ArrayList<>();
        if (name.equalsIgnoreCase("console")) {
            advice.add(unknown.rewrite("names.other-way", node.parent(), "System.out.println"));
        }
        List<Node> arguments = node.withArguments().arguments();
        if (arguments.size() == 1) {
            Node value = arguments.get(0);
            boolean isArray = value.typeName().endsWith("[]");
            List<String> members = isArray ? List.of("length") : VisibleNames.namesOf(VisibleNames.after(value));
            Stream.concat(
                            Stream.of(name).filter(members::contains),
                            Spelling.nearest(name, members).stream().limit(1))
                    .map(member -> value.operand() + "." + member + (isArray ? "" : "()"))
                    .forEach(asked -> advice.add(unknown.rewrite("names.other-way", node.parent(), asked)));
        }
        VisibleNames.classesWith(
                        node, "java.lang.Math", "argand.Complex", "argand.Palette", "argand.Rgb", "argand.Fractal")
                .forEach(type -> advice.add(renamed(VisibleNames.of(type) + "." + name)));
        String other = ELSEWHERE.get(name.toLowerCase(Locale.ROOT));
        if (other != null && !OutOfScope.isAssignedInFor(node) && !node.parent().is(Kind.ARRAY_ACCESS)) {
            advice.add(renamed(other));
        }
        for (Element number : node.isCalled() || node.isChanged() ? List.<Element>of() : known) {
            String prefix = "(?i)(" + Pattern.quote(VisibleNames.of(number)) + "_?)"
                    + (VisibleNames.isLocal(number) ? "?" : "");
            String part = name.matches(prefix + "(re|real|x)")
                    ? ".re()"
                    : name.matches(prefix + "(im|imag|y)") ? ".im()" : "";
            if (!part.isEmpty() && TypeNames.fullName(number.asType()).equals(Node.COMPLEX)) {
                advice.add(renamed(VisibleNames.of(number) + part));
            }
        }
        return advice;
    }

    private List<Advice> undeclaredVariable() {
        if (!node.isChanged() || !(node.parent().tree() instanceof AssignmentTree assignment)) {
            return List.of();
        }
        Node value = node.parent().child(assignment.getExpression());
        String repair = "The first time that you use a variable, put its type before it: `";
        return Stream.of(value.type().map(TypeNames::simple).orElse("var"), "var")
                .map(type -> type + " " + name)
                .map(declared -> unknown.advice("names.type-missing", repair + declared + " = …`.")
                        .with(declared))
                .toList();
    }

    /** Two names run together: {@code xy} for x times y, or {@code Viewof}. */
    private List<Advice> runTogether() {
        List<String> names = VisibleNames.namesOf(known);
        List<Advice> advice = new ArrayList<>();
        for (int cut = 1; cut < name.length(); cut++) {
            String left = name.substring(0, cut);
            String right = name.substring(cut);
            if (!node.isCalled() && names.contains(left) && names.contains(right)) {
                advice.add(renamed(left + " * " + right));
            } else if (names.contains(left) || left.matches("new|return")) {
                advice.add(renamed(left + (names.contains(left) ? "." : " ") + right)
                        .guess());
            }
        }
        return advice;
    }

    private Advice noIdea() {
        Node parent = node.parent();
        if (node.isCalled() || isType || (Character.isUpperCase(name.charAt(0)) && parent.is(Kind.MEMBER_SELECT))) {
            return unknown.advice(
                    "names.unknown-method",
                    "Check its spelling and capitals, or declare it first. If a cell above declares it, run that cell.");
        }
        String near = Report.listed(locals().stream().limit(8).toList());
        boolean couldBeText = parent.name().matches("print.*|caption|alt|equals")
                || parent.text().startsWith("String ");
        return unknown.advice(
                "names.unknown-variable",
                (couldBeText ? "If it is text, put it in quotes: `\"" + name + "\"`. Otherwise declare" : "Declare")
                        + " it first, with a type and a value, or run the cell above that does."
                        + (near.isEmpty() ? "" : " The variables here are " + near + "."));
    }
}
