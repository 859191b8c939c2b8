package argand.jupyter;

import argand.internal.work.Failures;
import argand.shell.StackTraces;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;

/** JJava finds and runs this when the jar joins its class path. */
public final class JJavaExtension implements Extension {
    public JJavaExtension() {}

    @Override
    public void install(BaseKernel kernel) {
        if (!Displays.isAttached()) {
            JJavaHost host = new JJavaHost(kernel);
            Displays.attachTo(host);
            host.shell().ifPresent(shell -> Failures.learnFrom(thrown -> StackTraces.unknownNames(shell, thrown)));
        }
    }
}
