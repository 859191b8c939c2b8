package argand.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.check.Require;
import argand.internal.work.Workers;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Writes beside a file and then renames, so that a failed or interrupted save leaves the old file as it was. */
public final class SafeFile {
    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Fills an empty file, by its channel or by its path. */
    @FunctionalInterface
    public interface Filler {
        void fill(PartFile draft) throws IOException;
    }

    private SafeFile() {}

    public static Path write(Path file, String text) {
        return write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    /** Makes missing folders, and returns {@code file}. */
    public static Path write(Path file, Content content) {
        return writeVia(file, draft -> {
            // Not closed, since the draft's lock would go with it.
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(draft.channel()));
            content.writeTo(out);
            out.flush();
        });
    }

    /** What a file with this content would hold. */
    public static byte[] inMemory(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public static Path writeVia(Path file, Filler filler) {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.isRegularFile(target)) {
                // A read-only file must not be replaced. Opening it is the only true test: Files.isWritable can be
                // false on a Samba drive.
                FileChannel.open(target, StandardOpenOption.WRITE).close();
            }
            Files.createDirectories(target.getParent());
            try (PartFile draft = PartFile.in(Objects.requireNonNull(target.getParent()))) {
                copyPermissions(target, draft.path());
                filler.fill(draft);
                Workers.checkStop();
                Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
            }
            return file;
        } catch (IOException e) {
            Workers.checkStop();
            throw new UncheckedIOException("cannot save " + file + ": " + reason(e), e);
        }
    }

    /** Done before anything is written, so that a private file's new content is never open to others. */
    private static void copyPermissions(Path old, Path draft) throws IOException {
        if (!Files.exists(old)) {
            return;
        }
        PosixFileAttributeView posix = Files.getFileAttributeView(old, PosixFileAttributeView.class);
        AclFileAttributeView acl = Files.getFileAttributeView(old, AclFileAttributeView.class);
        if (posix != null) {
            Set<PosixFilePermission> wanted = posix.readAttributes().permissions();
            // Some shared drives give every file the same permissions, and refuse any attempt to set them.
            if (!wanted.equals(Files.getPosixFilePermissions(draft))) {
                Files.setPosixFilePermissions(draft, wanted);
            }
        } else if (acl != null) {
            AclFileAttributeView draftAcl = Files.getFileAttributeView(draft, AclFileAttributeView.class);
            if (!acl.getAcl().equals(draftAcl.getAcl())) {
                draftAcl.setAcl(acl.getAcl());
            }
        }
    }

    /** The file's extension in lower case, which must be one of those given. */
    public static String extension(Path file, String... allowed) {
        String name =
                String.valueOf(Require.given("the file", file).getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(allowed)
                .filter(name::endsWith)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the file's name must end in " + String.join(" or ", allowed) + ", but was " + file));
    }

    /** The JDK's file exceptions often have just a path for a message. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        } else if (e instanceof AccessDeniedException) {
            return "permission denied";
        } else if (e instanceof FileAlreadyExistsException) {
            return e.getMessage() + " is a file, not a folder";
        }
        return String.valueOf(e.getMessage());
    }
}
