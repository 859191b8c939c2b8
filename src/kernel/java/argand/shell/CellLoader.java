package argand.shell;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import jdk.jshell.execution.LoaderDelegate;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import jdk.jshell.spi.ExecutionControl.ClassInstallException;
import jdk.jshell.spi.ExecutionControl.InternalException;

/** Loads the classes of cells. JShell's own loader would keep every class file for ever. */
final class CellLoader extends URLClassLoader implements LoaderDelegate {
    final Links links = new Links();
    /** The names of the learner's classes whose static initialisers have begun. */
    final Set<String> initialized = ConcurrentHashMap.newKeySet();

    private final Map<String, byte[]> waiting = new ConcurrentHashMap<>();

    CellLoader() {
        super(new URL[0]);
        // Threads inherit it, and libraries from %maven find their services through it.
        Thread.currentThread().setContextClassLoader(this);
    }

    @Override
    public void load(ClassBytecodes[] classes) throws ClassInstallException {
        Stream.of(classes).forEach(each -> waiting.put(each.name(), each.bytecodes()));
        boolean[] loaded = new boolean[classes.length];
        try {
            for (int i = 0; i < classes.length; i++) {
                Class<?> type = loadClass(classes[i].name());
                loaded[i] = true;
                // This verifies it, where JShell expects the failure.
                var unused = type.getDeclaredMethods();
            }
        } catch (ClassNotFoundException | LinkageError e) {
            throw new ClassInstallException(e.toString(), loaded);
        }
    }

    @Override
    public Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = waiting.remove(name);
        if (bytes != null) {
            return defineClass(name, bytes, 0, bytes.length);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : super.findClass(name);
    }

    @Override
    public void addToClasspath(String paths) throws InternalException {
        try {
            for (String path : paths.split(File.pathSeparator, -1)) {
                addURL(new File(path).toURI().toURL());
            }
        } catch (MalformedURLException e) {
            throw new InternalException(e.toString());
        }
    }

    @Override
    public void classesRedefined(ClassBytecodes[] classes) {}
}
