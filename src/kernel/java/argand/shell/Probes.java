package argand.shell;

import argand.internal.trace.Call;
import argand.internal.trace.Line;
import argand.internal.trace.Recorder;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Makes one method tell the {@link Recorder} of each assignment, test, turn and return. The probes have no jumps and leave the stack as they
 * found it, so the method's stack map frames stay valid.
 */
final class Probes {
    private static final Pattern LOOP_WORD = Pattern.compile("^[^\"]*\\b(while|for)\\s*\\(");
    /** Boxing, the kernel's own calls, and those that only read a part of an input. */
    private static final Pattern DULL_CALL =
            Pattern.compile("argand/shell/.*|.*\\.(valueOf|\\w+Value|re|im|x|y|get|todo)");

    private static final int STACK_FOR_A_PROBE = 6;

    private final String owner;
    private final MethodNode method;
    private final IntFunction<Line> lineOf;
    /** As it was before any probe. */
    private final List<AbstractInsnNode> code;
    /** From where each loop begins to its last jump back. */
    private final TreeMap<Integer, Integer> loops = new TreeMap<>();

    private Probes(String owner, MethodNode method, IntFunction<Line> lineOf) {
        this.owner = owner;
        this.method = method;
        this.lineOf = lineOf;
        code = List.of(method.instructions.toArray());
    }

    /** Says whether there was anything to follow. A constructor or a lambda with no loop is left alone. {@code lineOf} takes a class file's line number. */
    static boolean insertInto(String owner, MethodNode method, IntFunction<Line> lineOf) {
        Probes probes = new Probes(owner, method, lineOf);
        Optional<Call.Shape> shape = method.localVariables == null ? Optional.empty() : probes.findLoops();
        shape.ifPresent(probes::insert);
        return shape.isPresent();
    }

    private Optional<Call.Shape> findLoops() {
        for (int at = 0; at < code.size(); at++) {
            if (code.get(at) instanceof JumpInsnNode jump && indexOf(jump.label) < at) {
                loops.put(nextInstruction(indexOf(jump.label)), at);
            }
        }
        if (!loops.isEmpty()) {
            return Optional.of(Call.Shape.LOOP);
        } else if (code.stream()
                .anyMatch(each ->
                        each instanceof MethodInsnNode call && (call.owner + call.name + call.desc).equals(id()))) {
            loops.put(nextInstruction(0), code.size());
            return Optional.of(Call.Shape.RECURSION);
        }
        // A lambda's line may also hold a loop that is around it, or beside it.
        for (int at = 0; at < code.size() && !method.name.contains("$"); at++) {
            if (code.get(at) instanceof LineNumberNode number
                    && LOOP_WORD.matcher(lineOf.apply(number.line).text()).find()
                    && code.stream().skip(at).anyMatch(JumpInsnNode.class::isInstance)) {
                loops.put(nextInstruction(at), code.size());
                return Optional.of(Call.Shape.ONE_TURN);
            }
        }
        return Optional.of(Call.Shape.FORMULA).filter(shape -> !method.name.matches(".*[$<].*"));
    }

    private void insert(Call.Shape shape) {
        String line = Line.NONE.packed();
        for (int at = 0; at < code.size(); at++) {
            AbstractInsnNode each = code.get(at);
            if (each instanceof LineNumberNode number) {
                line = lineOf.apply(number.line).packed();
            } else if (loops.containsKey(at)) {
                method.instructions.insertBefore(each, call("turn", line, namesInScope(at)));
            }
            int opcode = each.getOpcode();
            if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                String returned = opcode == Opcodes.RETURN ? "" : loadedBefore(at);
                method.instructions.insertBefore(each, call("leave", line, returned));
            } else if (each instanceof JumpInsnNode && opcode != Opcodes.GOTO && isInLoop(at)) {
                method.instructions.insertBefore(each, call("test", line));
            }
            method.instructions.insert(each, afterStore(at, line));
            if (shape == Call.Shape.FORMULA) {
                method.instructions.insert(each, afterPartOfAFormula(at, line));
            }
        }
        method.instructions.insert(onEntry(shape));
        method.maxStack += STACK_FOR_A_PROBE;
    }

    private InsnList onEntry(Call.Shape shape) {
        InsnList probes = call("enter", shape.name());
        int slots = (Type.getArgumentsAndReturnSizes(method.desc) >> 2)
                - ((method.access & Opcodes.ACC_STATIC) == 0 ? 0 : 1);
        // A constructor may not pass on its object until it has called super.
        for (int slot = method.name.equals("<init>") ? 1 : 0; slot < slots; slot++) {
            // Not by scope: the Weaver's code comes before a parameter's scope begins.
            int parameter = slot;
            method.localVariables.stream()
                    .filter(local -> local.index == parameter)
                    .findFirst()
                    .ifPresent(local -> probes.add(report(local, Line.NONE.packed(), "")));
        }
        fieldsSet().forEach(field -> probes.add(report(field, Line.NONE.packed(), "")));
        return probes;
    }

    private InsnList afterStore(int at, String line) {
        AbstractInsnNode each = code.get(at);
        int slot = each instanceof IincInsnNode increment
                ? increment.var
                : each instanceof VarInsnNode store && store.getOpcode() >= Opcodes.ISTORE ? store.var : -1;
        if (each instanceof FieldInsnNode field && each.getOpcode() == Opcodes.PUTSTATIC) {
            return report(field, line, loadedBefore(at));
        }
        // A variable's scope begins just after its first assignment.
        return localAt(at + 1, slot)
                .or(() -> localAt(at, slot))
                .map(local -> report(local, line, each instanceof IincInsnNode ? "" : loadedBefore(at)))
                .orElseGet(InsnList::new);
    }

    /** A formula on one line sets no variable, so its calls and whole-number divisions are all that can be shown of it. */
    private InsnList afterPartOfAFormula(int at, String line) {
        AbstractInsnNode each = code.get(at);
        Type type = Type.VOID_TYPE;
        String name = "";
        if (each.getOpcode() == Opcodes.IDIV) {
            type = Type.INT_TYPE;
            name = "int ÷ int";
        } else if (each instanceof MethodInsnNode call
                && !DULL_CALL.matcher(call.owner + "." + call.name).matches()) {
            type = Type.getReturnType(call.desc);
            name = call.name + (Type.getArgumentCount(call.desc) == 0 ? "()" : "(…)");
        }
        if (type.getSize() == 0) {
            return new InsnList();
        }
        int next = code.get(nextInstruction(at + 1)).getOpcode();
        boolean isShownAnyway = (next >= Opcodes.ISTORE && next <= Opcodes.ASTORE)
                || (next >= Opcodes.IRETURN && next <= Opcodes.ARETURN);
        return isShownAnyway
                ? new InsnList()
                : report(new InsnNode(type.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP), type, name, line, "");
    }

    private InsnList report(LocalVariableNode local, String line, String copyOf) {
        Type type = Type.getType(local.desc);
        return report(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), local.index), type, local.name, line, copyOf);
    }

    private InsnList report(FieldInsnNode field, String line, String copyOf) {
        FieldInsnNode load = new FieldInsnNode(Opcodes.GETSTATIC, field.owner, field.name, field.desc);
        return report(load, Type.getType(field.desc), field.name, line, copyOf);
    }

    private InsnList report(AbstractInsnNode load, Type type, String... nameLineAndSource) {
        MethodNode probe = new MethodNode();
        probe.instructions.add(load);
        new GeneratorAdapter(probe, Opcodes.ACC_STATIC, "probe", "()V").valueOf(type);
        probe.instructions.add(call("set", nameLineAndSource));
        return probe.instructions;
    }

    /** Each of the recorder's methods takes some text, and lastly this method's id. Only {@code set} takes a value first. */
    private InsnList call(String name, String... arguments) {
        InsnList probe = new InsnList();
        Stream.concat(Stream.of(arguments), Stream.of(id())).forEach(text -> probe.add(new LdcInsnNode(text)));
        String parameters =
                (name.equals("set") ? "Ljava/lang/Object;" : "") + "Ljava/lang/String;".repeat(arguments.length + 1);
        probe.add(new MethodInsnNode(
                Opcodes.INVOKESTATIC, Type.getInternalName(Recorder.class), name, "(" + parameters + ")V", false));
        return probe;
    }

    private String namesInScope(int at) {
        Stream<LocalVariableNode> locals = method.localVariables.stream().filter(local -> isInScope(local, at));
        return Stream.concat(locals.map(local -> local.name), fieldsSet().map(field -> field.name))
                .collect(Collectors.joining(","));
    }

    /** A cell's own variables are static fields. */
    private Stream<FieldInsnNode> fieldsSet() {
        return code.stream()
                .filter(each -> each.getOpcode() == Opcodes.PUTSTATIC)
                .map(FieldInsnNode.class::cast);
    }

    /** The variable whose value an instruction takes as it is, or empty. */
    private String loadedBefore(int at) {
        AbstractInsnNode load = code.get(Math.max(0, at - 1));
        if (load instanceof MethodInsnNode boxing
                && boxing.name.equals("valueOf")
                && boxing.desc.matches("\\(.\\)Ljava/lang/(?!String).*")) {
            return loadedBefore(at - 1);
        }
        if (load instanceof VarInsnNode local && load.getOpcode() < Opcodes.ISTORE) {
            return localAt(at - 1, local.var).map(found -> found.name).orElse("");
        }
        return load instanceof FieldInsnNode field && load.getOpcode() == Opcodes.GETSTATIC ? field.name : "";
    }

    private Optional<LocalVariableNode> localAt(int at, int slot) {
        return method.localVariables.stream()
                .filter(local -> local.index == slot && isInScope(local, at))
                .findFirst();
    }

    private boolean isInScope(LocalVariableNode local, int at) {
        return indexOf(local.start) <= at && at < indexOf(local.end);
    }

    private boolean isInLoop(int at) {
        return loops.headMap(at, true).values().stream().anyMatch(end -> at <= end);
    }

    /** Passes over labels, line numbers and frames. */
    private int nextInstruction(int from) {
        int at = from;
        while (code.get(at).getOpcode() < 0) {
            at++;
        }
        return at;
    }

    private int indexOf(AbstractInsnNode node) {
        return code.indexOf(node);
    }

    private String id() {
        return owner + method.name + method.desc;
    }
}
