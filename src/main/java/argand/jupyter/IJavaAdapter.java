package argand.jupyter;

import io.github.spencerpark.jupyter.kernel.BaseKernel;

/** Connects the displays to a running IJava kernel. */
final class IJavaAdapter {
    private IJavaAdapter() {}

    static void attach(BaseKernel kernel) {
        for (Class<?> type : Displays.TYPES) {
            kernel.getRenderer()
                    .createRegistration(type)
                    .register(
                            (value, context) -> Displays.bundle(value).forEach(context.getOutputContainer()::putData));
        }
    }
}
