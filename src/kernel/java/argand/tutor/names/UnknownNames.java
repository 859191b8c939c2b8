package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.advice.NoWindows;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import argand.tutor.source.Spelling;
import argand.tutor.source.Token;
import argand.tutor.types.WrongLambdas;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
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
import javax.lang.model.element.Modifier;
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

    private final OtherCells otherCells;

    public UnknownNames(OtherCells otherCells) {
        this.otherCells = otherCells;
    }

    public List<Advice> advise(CompileError slip) {
        if (!slip.isUnknownName()) {
            return List.of();
        }
        Node node = slip.node();
        if (node.outwards().anyMatch(outer -> outer.tree() instanceof ImportTree)) {
            return MissingImports.advise(slip);
        }
        // In "system.out.println", the compiler takes the unknown first name for a package.
        while (slip.is("doesnt.exist") && node.receiver().isPresent()) {
            node = node.receiver().get();
        }
        return node.is(Tree.Kind.IDENTIFIER) ? new Case(slip, node).advise() : List.of();
    }

    private final class Case {
        private final CompileError slip;
        private final Cell cell;
        private final Node node;
        private final String name;
        private final List<Element> known;
        private final String unknown;
        private final OutOfScope whereabouts;

        Case(CompileError slip, Node node) {
            this.slip = slip;
            this.node = node;
            cell = slip.cell();
            name = node.name();
            known = VisibleNames.at(node);
            whereabouts = new OutOfScope(node);
            unknown = "Java does not know " + (node.isCalled() ? "a method called `" : "the name `") + name + "`.";
        }

        List<Advice> advise() {
            if (NoWindows.needsOne(name)) {
                return List.of(NoWindows.advice(node.span()));
            }
            if (cell.masked().matches("(?s).*\\bvoid\\s+(setup|draw)\\s*\\(\\s*\\).*") && name.matches(PROCESSING)) {
                return List.of(
                        new Advice(
                                "names.processing",
                                node.span(),
                                "`" + name + "` belongs to Processing, and a notebook cannot run a Processing sketch.",
                                "Give each pixel its colour instead: `Picture.ofPixels(300, 200, (x, y) -> Rgb.of(x % 256, y, 0))`."));
            }
            List<Advice> guesses = new ArrayList<>();
            knownAs(name).stream().limit(1).forEach(namesake -> guesses.addAll(WrongBrackets.advise(node, namesake)));
            List<Advice> spellings = spellings();
            Optional<OtherCells.Origin> origin = otherCells.originOf(name, cell);
            boolean slipOfShift = known.stream()
                    .anyMatch(element ->
                            VisibleNames.of(element).equalsIgnoreCase(name) && VisibleNames.isLocal(element));
            Token before = cell.before(node.span().start());
            if (before.is(";", ",")
                    && before.end() == node.span().start()
                    && node.isCalled()
                    && cell.before(before.start()).is(")")) {
                guesses.add(new Advice(
                                "names.dot-not-comma",
                                before.span(),
                                unknown,
                                "To call it on what comes before, put a dot in place of this `" + before.text() + "`.")
                        .with(".")
                        .guess());
            }
            Optional<Advice> certain = whereabouts
                    .inThisCell()
                    .or(() -> origin.filter(found -> found.side() != OtherCells.Side.BELOW)
                            .map(whereabouts::inAnotherCell))
                    .or(() -> origin.isEmpty() ? GoneNames.fromSpoiltCell(node, otherCells) : Optional.empty())
                    .or(() -> MissingImports.ofEveryday(node, otherCells));
            if (guesses.isEmpty() && !slipOfShift && certain.isPresent()) {
                return List.of(certain.get());
            }
            guesses.addAll(slipOfShift ? spellings : List.of());
            guesses.addAll(belongsElsewhere());
            guesses.addAll(slipOfShift ? List.of() : spellings);
            guesses.addAll(undeclaredVariable());
            guesses.addAll(node.isCalled() ? List.of() : WrongLambdas.missingArrow(node));
            guesses.addAll(runTogether());
            guesses.add(origin.map(whereabouts::inAnotherCell)
                    .or(() -> MissingImports.ofAny(node, otherCells))
                    .orElseGet(this::noIdea));
            return guesses;
        }

        private Advice advice(String id, String repair) {
            return new Advice(id, node.span(), unknown, repair);
        }

        private List<Element> knownAs(String wanted) {
            return known.stream()
                    .filter(element -> VisibleNames.of(element).equals(wanted))
                    .toList();
        }

        private List<Advice> spellings() {
            boolean isType = slip.argument(0).equals("class");
            boolean beforeDot = node.parent().is(Tree.Kind.MEMBER_SELECT);
            List<String> candidates = Stream.concat(
                            known.stream()
                                    .filter(element -> element instanceof TypeElement
                                            ? isType || beforeDot
                                            : !isType && (element.getKind() == ElementKind.METHOD) == node.isCalled())
                                    .map(VisibleNames::of),
                            Stream.concat(
                                    Spelling.KEYWORDS.stream(),
                                    Stream.of(node.isCalled() ? "" : "String").filter(word -> !word.isEmpty())))
                    .toList();
            // A value such as "b" is no misspelling of "im", though a member would be.
            List<String> near = name.length() == 1
                    ? candidates.stream().filter(name::equalsIgnoreCase).toList()
                    : Spelling.nearest(name, candidates);
            return near.stream()
                    .limit(MAX_GUESSES)
                    .map(meant -> renamed(advice("names.misspelt", Spelling.didYouMean(name, meant)), meant))
                    .toList();
        }

        private Advice renamed(Advice advice, String meant) {
            Advice all = advice;
            for (Token token : cell.tokens(cell.lineAt(node.span().start()))) {
                if (token.is(name) && !cell.before(token.start()).is(".")) {
                    all = all.replace(token.span(), meant);
                }
            }
            return all;
        }

        /** A name that needs something and a dot before it, as {@code floor} needs {@code Math}. */
        private List<Advice> belongsElsewhere() {
            List<Advice> advice = new ArrayList<>();
            if (name.equals("console") || name.equals("Console")) {
                advice.add(advice("names.console", "Java prints with `System.out.println(…)`.")
                        .replace(node.parent(), "System.out.println"));
            }
            List<Node> arguments = node.isCalled() ? node.parent().arguments() : List.of();
            if (arguments.size() == 1) {
                String value = arguments.get(0).operand();
                List<String> members = VisibleNames.after(arguments.get(0)).stream()
                        .map(VisibleNames::of)
                        .toList();
                Stream.concat(
                                members.stream().filter(name::equals).limit(1),
                                Spelling.nearest(name, members).stream().limit(1))
                        .map(member -> value + "." + member + "()")
                        .forEach(call ->
                                advice.add(advice("names.ask-the-value", "Ask the value itself: `" + call + "`.")
                                        .replace(node.parent(), call)));
                if (arguments.get(0).typeName().endsWith("[]") && name.matches("len|length|size")) {
                    advice.add(advice("names.array-length", "The length of an array is `" + value + ".length`.")
                            .replace(node.parent(), value + ".length"));
                }
            }
            for (String owner :
                    List.of("java.lang.Math", "argand.Complex", "argand.Palette", "argand.Rgb", "argand.Fractal")) {
                TypeElement type = slip.analysis().elements().getTypeElement(owner);
                if (type != null
                        && type.getEnclosedElements().stream()
                                .anyMatch(member -> VisibleNames.of(member).equals(name)
                                        && member.getModifiers().contains(Modifier.STATIC))) {
                    String full = VisibleNames.of(type) + "." + name;
                    advice.add(advice(
                                    "names.needs-class",
                                    "It belongs to the class `" + VisibleNames.of(type) + "`: write `" + full + "`.")
                            .with(full));
                }
            }
            String other = ELSEWHERE.get(name.toLowerCase(Locale.ROOT));
            if (other != null
                    && !whereabouts.isAssignedInFor()
                    && !node.parent().is(Tree.Kind.ARRAY_ACCESS)) {
                advice.add(advice(
                                "names.other-language",
                                "In Java it is `" + other + "`."
                                        + (name.equals("i")
                                                ? " Or leave it out, and give the two parts to `Complex.of(re, im)`."
                                                : ""))
                        .with(other));
            }
            for (Element number : node.isCalled() ? List.<Element>of() : known) {
                String prefix = "(?i)(" + Pattern.quote(VisibleNames.of(number)) + "_?)"
                        + (VisibleNames.isLocal(number) ? "?" : "");
                String part = name.matches(prefix + "(re|real|x)")
                        ? ".re()"
                        : name.matches(prefix + "(im|imag|y)") ? ".im()" : "";
                if (!part.isEmpty()
                        && TypeNames.fullName(number.asType()).equals(Node.COMPLEX)
                        && node.parent()
                                .changed()
                                .filter(target -> target.tree().equals(node.tree()))
                                .isEmpty()) {
                    advice.add(renamed(
                            advice(
                                    "names.part-of-number",
                                    "For `" + name + "`, ask the number for its part: `" + VisibleNames.of(number)
                                            + part + "`."),
                            VisibleNames.of(number) + part));
                }
            }
            return advice;
        }

        private List<Advice> undeclaredVariable() {
            if (!(node.parent().tree() instanceof AssignmentTree assignment)
                    || !assignment.getVariable().equals(node.tree())) {
                return List.of();
            }
            String found = node.parent()
                    .child(assignment.getExpression())
                    .type()
                    .map(TypeNames::simple)
                    .orElse("var");
            return Stream.of(found, "var")
                    .map(type -> advice(
                                    "names.type-missing",
                                    "The first time that you use a variable, put its type before it: `" + type + " "
                                            + name + " = …`.")
                            .insert(node.span().start(), type + " "))
                    .toList();
        }

        /** Two names run together: {@code xy} for x times y, or {@code Viewof}. */
        private List<Advice> runTogether() {
            List<Advice> advice = new ArrayList<>();
            for (int cut = 1; cut < name.length(); cut++) {
                String left = name.substring(0, cut);
                String right = name.substring(cut);
                if (!node.isCalled()
                        && !knownAs(left).isEmpty()
                        && !knownAs(right).isEmpty()) {
                    advice.add(advice(
                                    "names.product-run-together",
                                    "To multiply, write the `*`: `" + left + " * " + right + "`.")
                            .with(left + " * " + right));
                } else if (!knownAs(left).isEmpty()) {
                    advice.add(advice("names.dot-run-together", "Put a dot after `" + left + "`.")
                            .with(left + "." + right)
                            .guess());
                } else if (left.matches("new|return")) {
                    advice.add(advice("names.keyword-run-together", "Put a space after `" + left + "`.")
                            .with(left + " " + right)
                            .guess());
                }
            }
            return advice;
        }

        private Advice noIdea() {
            if (node.isCalled()
                    || slip.argument(0).equals("class")
                    || (Character.isUpperCase(name.charAt(0)) && node.parent().is(Tree.Kind.MEMBER_SELECT))) {
                return advice(
                        "names.unknown-method",
                        "Check its spelling and capitals, or declare it first. If a cell above declares it, run that cell.");
            }
            String near = known.stream()
                    .filter(VisibleNames::isLocal)
                    .map(element -> "`" + VisibleNames.of(element) + "`")
                    .distinct()
                    .limit(8)
                    .collect(Collectors.joining(", "));
            boolean couldBeText = node.parent().name().startsWith("print")
                    || node.parent().name().matches("caption|alt|equals")
                    || node.parent().text().startsWith("String ");
            return advice(
                    "names.unknown-variable",
                    (couldBeText ? "If it is text, put it in quotes: `\"" + name + "\"`. Otherwise declare" : "Declare")
                            + " it first, with a type and a value, or run the cell above that does."
                            + (near.isEmpty() ? "" : " The variables here are " + near + "."));
        }
    }
}
