package argand.tutor.advice;

import argand.tutor.compiler.Node;
import argand.tutor.source.Span;

/** What is wrong, in one plain sentence, and where. A hint often has several repairs to offer for one of these. */
public record Diagnosis(Offers offers, Span mark, String problem) {
    public Advice offer(String id, String repair) {
        return offers.add(new Advice(id, this, repair));
    }

    /** A repair that is shown only if the whole line then compiles. */
    public Advice guess(String id, String repair) {
        return offer(id, repair).guess();
    }

    /** The same problem at another place. */
    public Diagnosis at(Span other) {
        return offers.problem(other, problem);
    }

    /** Another problem at the same place. */
    public Diagnosis rather(String other) {
        return offers.problem(mark, other);
    }

    public Advice misspelling(String written, String meant) {
        String capitals = written.equalsIgnoreCase(meant) ? " Capital letters matter in Java." : "";
        return offer("names.misspelt", "Did you mean `" + meant + "`?" + capitals);
    }

    /** A repair that needs no other words than the code to write in place of a node. */
    public Advice rewrite(String id, Node node, String java) {
        return offer(id, "Write `" + java + "`.").replace(node, java);
    }
}
