package argand.shell;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Reads, writes and compares class files. */
final class ClassFiles {
    private static final int VERSION_OFFSET = 4;

    private ClassFiles() {}

    static ClassNode read(byte[] bytes) {
        return read(bytes, 0);
    }

    static byte[] write(ClassNode type) {
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    /** Whether two class files differ only in their line numbers, as they do after an import is added. */
    static boolean haveSameCode(byte[] first, byte[] second) {
        return Arrays.equals(write(read(first, ClassReader.SKIP_DEBUG)), write(read(second, ClassReader.SKIP_DEBUG)));
    }

    /** Whether a class has static fields. They are set only once, by code that may have changed since. */
    static boolean hasStatics(byte[] bytes) {
        ClassNode type = read(bytes, ClassReader.SKIP_CODE);
        return type.fields.stream().anyMatch(field -> (field.access & Opcodes.ACC_STATIC) != 0)
                || type.methods.stream().anyMatch(method -> method.name.equals("<clinit>"));
    }

    /** The compiler copies a constant's value into all code that uses it. */
    static List<Object> constantsOf(byte[] bytes) {
        return read(bytes, ClassReader.SKIP_CODE).fields.stream()
                .map(field -> field.value)
                .filter(Objects::nonNull)
                .toList();
    }

    /** ASM refuses a class of a JDK newer than itself, though the instructions that we touch do not change. */
    private static ClassNode read(byte[] bytes, int options) {
        ByteBuffer copy = ByteBuffer.wrap(bytes.clone());
        int version = copy.getInt(VERSION_OFFSET);
        ClassNode type = new ClassNode();
        new ClassReader(copy.putInt(VERSION_OFFSET, Opcodes.V17).array()).accept(type, options);
        type.version = version;
        return type;
    }
}
