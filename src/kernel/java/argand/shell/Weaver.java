package argand.shell;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites the classes that JShell compiles, before they are loaded. JShell wraps a snippet in a new class whenever it
 * compiles it again, which would leave a variable empty and an old lambda calling an old method. So:
 *
 * <ul>
 *   <li>every use of a variable goes to its <em>home</em>, the first field that had its name and type;
 *   <li>every call of a top-level method goes through {@link Links};
 *   <li>every loop and method passes a {@link Hooks#checkpoint}, where it can be stopped;
 *   <li>{@code System.exit}, its kin in {@code Runtime}, and {@code ImageIO.write} go to {@link Hooks}.
 * </ul>
 */
final class Weaver {
    private static final String HOOKS = Type.getInternalName(Hooks.class);
    private static final String LINK_TYPE = MethodType.methodType(
                    CallSite.class, MethodHandles.Lookup.class, String.class, MethodType.class, String.class)
            .toMethodDescriptorString();

    private static final Handle LINK = hook("link", LINK_TYPE);
    private static final Handle CHECKPOINT = hook("checkpoint", "()V");

    private final Map<String, List<Member>> membersByWrapper = new ConcurrentHashMap<>();
    private final Map<String, Member> homesByKey = new HashMap<>();
    private final Map<String, Set<String>> keysInLambdasByWrapper = new HashMap<>();

    private final Set<String> keysInLastingCode = new HashSet<>();

    /** Notes the members of a class that is about to be loaded. */
    void register(ClassNode type) {
        List<Member> members = Member.of(type);
        membersByWrapper.put(type.name, members);
        members.stream()
                .filter(member -> !member.isMethod())
                .forEach(variable -> homesByKey.putIfAbsent(variable.key(), variable));
    }

    /** No more code will be compiled against these classes. */
    void forget(Predicate<String> isDead) {
        membersByWrapper.keySet().removeIf(isDead);
    }

    List<Member> membersOf(String className) {
        return membersByWrapper.getOrDefault(Member.wrapperOf(className), List.of());
    }

    Member homeOf(Member variable) {
        return homesByKey.getOrDefault(variable.key(), variable);
    }

    /** Whether a lambda that may still be held somewhere uses this member. */
    boolean isUsedByLambda(Member member) {
        return keysInLambdasByWrapper.values().stream().anyMatch(keys -> keys.contains(member.key()));
    }

    /** Whether any method or lambda has ever used it. A picture, for one, calls its lambda again to draw itself sharper. */
    boolean mayStillBeUsed(Member member) {
        return keysInLastingCode.contains(member.key());
    }

    void forgetLambdasOf(String className) {
        keysInLambdasByWrapper.remove(Member.wrapperOf(className));
    }

    void weave(ClassNode type) {
        for (MethodNode method : type.methods) {
            Set<LabelNode> passed = new HashSet<>();
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof LabelNode label) {
                    passed.add(label);
                } else if (instruction instanceof JumpInsnNode jump && passed.contains(jump.label)) {
                    // Before the jump, and not at its target, which may lie inside a try that catches everything.
                    method.instructions.insertBefore(jump, callOf(CHECKPOINT));
                } else {
                    redirect(type, method, instruction).ifPresent(used -> noteUse(used, type, method, instruction));
                }
            }
            if (method.name.equals("<clinit>")) {
                method.instructions.insert(callOf(hook("initializing", "(Ljava/lang/Class;)V")));
                method.instructions.insert(new LdcInsnNode(Type.getObjectType(type.name)));
                method.maxStack = Math.max(1, method.maxStack);
            } else if (method.instructions.size() > 0 && !isPlainStep(method)) {
                method.instructions.insert(callOf(CHECKPOINT));
            }
        }
    }

    private void noteUse(Member used, ClassNode type, MethodNode method, AbstractInsnNode instruction) {
        boolean runsOnce = method.name.startsWith("do_it$");
        if (!runsOnce) {
            keysInLastingCode.add(used.key());
        }
        // A method reference has no lambda body of its own.
        if (method.name.startsWith("lambda$do_it$")
                || (type.outerMethod != null && type.outerMethod.startsWith("do_it$"))
                || (runsOnce && instruction instanceof InvokeDynamicInsnNode)) {
            keysInLambdasByWrapper
                    .computeIfAbsent(Member.wrapperOf(type.name), absent -> new HashSet<>())
                    .add(used.key());
        }
    }

    /** A fractal's step or test that is only arithmetic cannot recurse, and a checkpoint would take as long as the step. */
    private static boolean isPlainStep(MethodNode method) {
        return method.desc.contains("Largand/Complex;Largand/Complex;)")
                && Arrays.stream(method.instructions.toArray())
                        .allMatch(instruction -> instruction instanceof MethodInsnNode call
                                ? call.owner.matches("argand/Complex|java/lang/(Strict)?Math")
                                        || call.owner.equals(HOOKS)
                                : !(instruction instanceof InvokeDynamicInsnNode));
    }

    /** Returns what the instruction uses of the learner's. */
    private Optional<Member> redirect(ClassNode type, MethodNode method, AbstractInsnNode instruction) {
        if (instruction instanceof FieldInsnNode access) {
            Optional<Member> variable = find(access.owner, access.name, access.desc);
            variable.ifPresent(found -> access.owner = homeOf(found).owner());
            return variable.or(() -> Member.classAround(access.owner));
        } else if (instruction instanceof MethodInsnNode call) {
            hookFor(call.owner, call.name, call.desc).ifPresent(hook -> method.instructions.set(call, callOf(hook)));
            Optional<Member> callee = find(call.owner, call.name, call.desc);
            if (callee.isPresent()
                    && callee.map(Member::key)
                            .equals(find(type.name, method.name, method.desc).map(Member::key))) {
                // A method that calls itself does so directly, which takes less stack than a call through Links.
                call.owner = type.name;
                return Optional.empty();
            }
            callee.ifPresent(found ->
                    method.instructions.set(call, new InvokeDynamicInsnNode(call.name, call.desc, LINK, found.key())));
            return callee.or(() -> Member.classAround(call.owner));
        } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
            Optional<Member> used = Optional.empty();
            for (int index = 0; index < lambda.bsmArgs.length; index++) {
                if (lambda.bsmArgs[index] instanceof Handle target) {
                    lambda.bsmArgs[index] = hookFor(target.getOwner(), target.getName(), target.getDesc())
                            .orElse(target);
                    used = used.or(() -> Member.classAround(target.getOwner()));
                }
            }
            return used;
        }
        return Optional.empty();
    }

    private static Optional<Handle> hookFor(String owner, String name, String descriptor) {
        String called = owner + "." + name + descriptor;
        if (called.matches("java/lang/Runtime\\.(exit|halt)\\(.*")) {
            return Optional.of(hook("exit", "(Ljava/lang/Runtime;I)V"));
        }
        return called.matches("java/lang/System\\.exit.*|javax/imageio/ImageIO\\.write.*Ljava/io/File;.*")
                ? Optional.of(hook(name, descriptor))
                : Optional.empty();
    }

    private Optional<Member> find(String owner, String name, String descriptor) {
        return membersByWrapper.getOrDefault(owner, List.of()).stream()
                .filter(member ->
                        member.name().equals(name) && member.descriptor().equals(descriptor))
                .findFirst();
    }

    private static Handle hook(String name, String descriptor) {
        return new Handle(Opcodes.H_INVOKESTATIC, HOOKS, name, descriptor, false);
    }

    private static MethodInsnNode callOf(Handle hook) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, HOOKS, hook.getName(), hook.getDesc(), false);
    }
}
