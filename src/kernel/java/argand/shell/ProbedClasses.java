package argand.shell;

import argand.internal.trace.Line;
import argand.internal.trace.Recorder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Swaps the learner's classes for copies with {@link Probes}, and back again. So a loop that is not being traced pays nothing. */
final class ProbedClasses implements Recorder.Probing {
    private final Snippets snippets;
    private final List<String> swapped = new ArrayList<>();
    private int users;

    ProbedClasses(Snippets snippets) {
        this.snippets = snippets;
    }

    @Override
    public synchronized void insert() {
        if (users++ == 0) {
            snippets.engine.woven.forEach(this::probe);
        }
    }

    @Override
    public synchronized void remove() {
        if (--users == 0) {
            Map<String, byte[]> woven = snippets.engine.woven;
            swapped.forEach(name -> snippets.engine.swap(name, Objects.requireNonNull(woven.get(name))));
            swapped.clear();
        }
    }

    private void probe(String name, byte[] bytes) {
        ClassNode type = ClassFiles.read(bytes);
        Map<Integer, Line> lines = new HashMap<>();
        boolean hasProbes = false;
        for (MethodNode method : type.methods) {
            // A cell's own statements have run already, or are what is asking for the trace.
            hasProbes |= !method.name.startsWith("do_it$")
                    && Probes.insertInto(
                            type.name,
                            method,
                            number ->
                                    lines.computeIfAbsent(number, absent -> snippets.stackTraces.lineOf(name, number)));
        }
        if (hasProbes && snippets.engine.swap(name, ClassFiles.write(type))) {
            swapped.add(name);
        }
    }
}
