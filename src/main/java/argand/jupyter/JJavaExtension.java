package argand.jupyter;

import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;

/** JJava finds and runs this when the jar joins its class path. */
public final class JJavaExtension implements Extension {
    public JJavaExtension() {}

    @Override
    public void install(BaseKernel kernel) {
        if (!Displays.isAttached()) {
            Displays.attachTo(new JJavaHost(kernel));
        }
    }
}
