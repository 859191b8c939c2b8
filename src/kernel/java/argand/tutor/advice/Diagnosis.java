package argand.tutor.advice;

import argand.tutor.compiler.Node;
import argand.tutor.source.Span;

/** What is wrong, and where. A hint often has several repairs to try for one of these. */
public record Diagnosis(Span mark, String problem) {
    public Advice advice(String id, String repair) {
        return new Advice(id, mark, problem, repair);
    }

    public Advice misspelling(String written, String meant) {
        String capitals = written.equalsIgnoreCase(meant) ? " Capital letters matter in Java." : "";
        return advice("names.misspelt", "Did you mean `" + meant + "`?" + capitals);
    }

    /** A repair that needs no other words than the code to write in place of a node. */
    public Advice rewrite(String id, Node node, String java) {
        return advice(id, "Write `" + java + "`.").replace(node, java);
    }
}
