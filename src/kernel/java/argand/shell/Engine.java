package argand.shell;

import java.lang.instrument.ClassDefinition;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import jdk.jshell.spi.ExecutionControl.ClassInstallException;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/**
 * Loads the classes that JShell compiles. It runs nothing itself: it keeps what JShell asks it to run, so that the {@link
 * Evaluator} can run that once JShell is done, and get the real value or exception.
 */
final class Engine extends DirectExecutionControl implements ExecutionControlProvider {
    final Weaver weaver = new Weaver();
    /** The loaded classes as the compiler wrote them. */
    final Map<String, byte[]> compiled = new HashMap<>();
    /** The loaded classes as they run. */
    final Map<String, byte[]> woven = new ConcurrentHashMap<>();
    /** The name of the class that the learner is declaring, or empty. JShell also compiles others again, by itself. */
    String declaring = "";

    private final CellLoader loader;
    private final List<String> toRun = new ArrayList<>();

    Engine(CellLoader loader) {
        super(loader);
        this.loader = loader;
    }

    @Override
    public String name() {
        return "argand";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
        return this;
    }

    @Override
    public void load(ClassBytecodes[] classes)
            throws ClassInstallException, NotImplementedException, EngineTerminationException {
        Arrays.stream(classes).forEach(each -> weaver.register(read(each)));
        ClassBytecodes[] rewritten = weave(classes);
        super.load(rewritten);
        keep(classes, rewritten);
        for (ClassBytecodes each : classes) {
            if (Member.isWrapper(each.name())) {
                linkMethodsOf(each.name());
            }
        }
    }

    /**
     * If this refuses, JShell loads the snippet as a new class instead, and compiles what depends on it again. A class with static
     * fields is always refused when the learner declares it again, so that they start afresh.
     */
    @Override
    public void redefine(ClassBytecodes[] classes)
            throws ClassInstallException, NotImplementedException, EngineTerminationException {
        ClassBytecodes[] rewritten = weave(classes);
        boolean sameCode = true;
        boolean sameConstants = true;
        boolean isMember = false;
        List<ClassDefinition> definitions = new ArrayList<>();
        for (ClassBytecodes each : rewritten) {
            byte[] old = woven.get(each.name());
            if (old == null) {
                throw new ClassInstallException("has been forgotten", new boolean[classes.length]);
            }
            sameCode &= ClassFiles.haveSameCode(old, each.bytecodes());
            sameConstants &= ClassFiles.constantsOf(old).equals(ClassFiles.constantsOf(each.bytecodes()));
            isMember |= !weaver.membersOf(each.name()).isEmpty();
            definitions.add(new ClassDefinition(classNamed(each.name()), each.bytecodes()));
        }
        boolean holdsValues = !sameConstants || Arrays.stream(classes).anyMatch(each -> hasStatics(each.name()));
        boolean isDeclaredAgain = Arrays.stream(classes)
                .flatMap(each -> Member.classAround(each.name()).stream())
                .anyMatch(type -> type.name().equals(declaring));
        // Only a class's objects need the new code. In a variable or a method, it would change lambdas made before.
        boolean fits = sameCode ? !(holdsValues && isDeclaredAgain) : !holdsValues && !isMember;
        if (!fits || !(Agent.swap(definitions) || sameCode)) {
            throw new ClassInstallException("needs a new class", new boolean[classes.length]);
        }
        keep(classes, rewritten);
    }

    @Override
    public String invoke(String className, String methodName) {
        toRun.add(className);
        return "";
    }

    /** Runs a wrapper's statement, or its variable's initialiser. */
    @Nullable
    Object run(String wrapper) throws ReflectiveOperationException {
        Method code = classNamed(wrapper).getMethod("do_it$");
        code.setAccessible(true);
        return code.invoke(null);
    }

    /** The wrappers that JShell has asked to have run since the last call. */
    List<String> takeWork() {
        List<String> work = List.copyOf(toRun);
        toRun.clear();
        return work;
    }

    /** Whether any class inside the same wrapper has static fields. JShell hands over only the classes that have changed. */
    boolean hasStatics(String className) {
        String start = Member.wrapperOf(className).replace('/', '.') + "$";
        return woven.entrySet().stream()
                .anyMatch(each -> each.getKey().startsWith(start) && ClassFiles.hasStatics(each.getValue()));
    }

    /** Whether a learner's class, or one inside it, has begun to set its static fields. */
    boolean hasSetStatics(String wrapper) {
        return loader.initialized.stream().anyMatch(name -> name.startsWith(wrapper + "$"));
    }

    /** Gives a loaded class other method bodies for a while. JShell is not told. */
    boolean swap(String className, byte[] bytes) {
        return Agent.swap(List.of(new ClassDefinition(classNamed(className), bytes)));
    }

    /** Makes a wrapper's methods the ones that all callers reach. */
    void linkMethodsOf(String className) {
        for (Member member : weaver.membersOf(className)) {
            Arrays.stream(member.isMethod() ? classNamed(className).getDeclaredMethods() : new Method[0])
                    .filter(method -> method.getName().equals(member.name())
                            && Type.getMethodDescriptor(method).equals(member.descriptor())
                            && !method.isAnnotationPresent(Hooks.Heading.class))
                    .forEach(method -> loader.links.point(member.key(), method));
        }
    }

    /** The field that really holds a variable's value. */
    Field fieldOf(Member variable) {
        try {
            Field field = classNamed(weaver.homeOf(variable).owner().replace('/', '.'))
                    .getField(variable.name());
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            throw new LinkageError("no field for " + variable, e);
        }
    }

    /** A wrapper, and the classes inside it. */
    List<Class<?>> classesOf(String wrapper) {
        return woven.keySet().stream()
                .filter(name -> Member.wrapperOf(name).equals(Member.wrapperOf(wrapper)))
                .<Class<?>>map(this::classNamed)
                .toList();
    }

    /** Forgets the class files that these wrappers do not need, and returns a test for their names. The classes stay loaded. */
    Predicate<String> keepOnly(Stream<String> wrappers) {
        Map<String, List<String>> byWrapper =
                compiled.keySet().stream().collect(Collectors.groupingBy(Member::wrapperOf));
        Set<String> needed = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(wrappers.map(Member::wrapperOf).toList());
        while (!waiting.isEmpty()) {
            String wrapper = waiting.remove();
            if (needed.add(wrapper)) {
                byWrapper.getOrDefault(wrapper, List.of()).stream()
                        .map(compiled::get)
                        .forEach(bytes -> waiting.addAll(Member.wrappersNamedIn(bytes)));
            }
        }
        Predicate<String> isDead = name -> !needed.contains(Member.wrapperOf(name));
        compiled.keySet().removeIf(isDead);
        woven.keySet().removeIf(isDead);
        weaver.forget(isDead);
        return isDead;
    }

    private Class<?> classNamed(String name) {
        try {
            return findClass(name);
        } catch (ClassNotFoundException e) {
            throw new LinkageError(name + " was never loaded", e);
        }
    }

    private ClassBytecodes[] weave(ClassBytecodes[] classes) {
        return Arrays.stream(classes)
                .map(each -> {
                    ClassNode type = read(each);
                    weaver.weave(type);
                    return new ClassBytecodes(each.name(), ClassFiles.write(type));
                })
                .toArray(ClassBytecodes[]::new);
    }

    private static ClassNode read(ClassBytecodes compiled) {
        return ProgramOutput.withPaintedFrames(Overloads.unmarked(ClassFiles.read(compiled.bytecodes())));
    }

    private void keep(ClassBytecodes[] classes, ClassBytecodes[] rewritten) {
        for (int i = 0; i < classes.length; i++) {
            compiled.put(classes[i].name(), classes[i].bytecodes());
            woven.put(classes[i].name(), rewritten[i].bytecodes());
        }
    }
}
