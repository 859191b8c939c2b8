package argand.jupyter;

import com.google.gson.Gson;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import jdk.jshell.JShell;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.comm.CommManager;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.comm.CommCloseCommand;
import org.dflib.jjava.jupyter.messages.comm.CommMsgCommand;
import org.jspecify.annotations.Nullable;

/**
 * The adapter for JJava. Its kernel jar differs from its published API in the package of Gson and in some return types,
 * so the calls that those touch are made by name.
 */
record JJavaHost(BaseKernel kernel) implements Host {
    @Override
    public void register(Class<?> type, Function<Object, Map<String, Object>> bundleOf) {
        kernel.getRenderer()
                .createRegistration(type)
                .register((value, context) -> fill(context.getOutputContainer(), bundleOf.apply(value)));
    }

    @Override
    public void display(Map<String, Object> bundle, String id, boolean replace) {
        DisplayData data = new DisplayData();
        fill(data, bundle);
        call(data, "setDisplayId", id);
        if (replace) {
            kernel.getIO().display.updateDisplay(data);
        } else {
            kernel.display(data);
        }
    }

    @Override
    public void accept(String target, BiConsumer<Comm, Map<?, ?>> onMessage) {
        kernel.getCommManager()
                .registerTarget(
                        target, (manager, id, name, opening) -> new WidgetComm(manager, id, name, onMessage, () -> {}));
    }

    @Override
    public Comm openWidget(
            Function<String, Map<String, Object>> dataForId, BiConsumer<Comm, Map<?, ?>> onMessage, Runnable onClose) {
        return kernel.getCommManager().openComm("jupyter.widget", (manager, id, target, opening) -> {
            opening.getNonNullMetadata().put("version", "2.1.0");
            Object content = call(opening.getContent(), "getData");
            dataForId.apply(id).forEach((key, value) -> call(content, "add", key, json(value)));
            return new WidgetComm(manager, id, target, onMessage, onClose);
        });
    }

    /** Its JShell, which is not in its published API. */
    Optional<JShell> shell() {
        try {
            return Optional.of((JShell) call(kernel, "getJShell"));
        } catch (LinkageError otherVersion) {
            return Optional.empty();
        }
    }

    private static void fill(DisplayData data, Map<String, Object> bundle) {
        bundle.forEach((type, content) -> call(data, "putData", type, content));
    }

    private static Object json(Object value) {
        try {
            Class<?> jsonObject = CommMsgCommand.class.getMethod("getData").getReturnType();
            Class<?> gson = Class.forName(jsonObject.getPackageName() + ".Gson", true, jsonObject.getClassLoader());
            return gson.getMethod("toJsonTree", Object.class)
                    .invoke(gson.getConstructor().newInstance(), value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this version of JJava is not one that Argand knows", e);
        }
    }

    private static Object call(Object target, String name, @Nullable Object... arguments) {
        try {
            Method method = Arrays.stream(target.getClass().getMethods())
                    .filter(candidate -> candidate.getName().equals(name) && accepts(candidate, arguments))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchMethodException(name));
            return Objects.requireNonNullElse(method.invoke(target, arguments), "{}");
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this version of JJava is not one that Argand knows", e);
        }
    }

    private static boolean accepts(Method method, @Nullable Object[] arguments) {
        Class<?>[] types = method.getParameterTypes();
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(i -> arguments[i] == null || types[i].isInstance(arguments[i]));
    }

    private static final class WidgetComm extends org.dflib.jjava.jupyter.kernel.comm.Comm implements Comm {
        private final CommManager manager;
        private final BiConsumer<Comm, Map<?, ?>> onMessage;
        private final Runnable onClose;

        WidgetComm(
                CommManager manager,
                String id,
                String target,
                BiConsumer<Comm, Map<?, ?>> onMessage,
                Runnable onClose) {
            super(manager, id, target);
            this.manager = manager;
            this.onMessage = onMessage;
            this.onClose = onClose;
        }

        @Override
        public String id() {
            return getID();
        }

        @Override
        public void send(Map<String, Object> data, List<byte[]> buffers) {
            call(manager, "messageComm", getID(), json(data), null, buffers.isEmpty() ? null : buffers);
        }

        @Override
        protected void onMessage(Message<CommMsgCommand> message) {
            manager.setMessageContext(message);
            onMessage.accept(
                    this,
                    new Gson().fromJson(call(message.getContent(), "getData").toString(), Map.class));
        }

        @Override
        protected void onClose(Message<CommCloseCommand> message, boolean sending) {
            onClose.run();
        }
    }
}
