package argand.jupyter;

import static argand.shell.Private.call;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import jdk.jshell.JShell;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.comm.Comm;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.comm.CommCloseCommand;
import org.dflib.jjava.jupyter.messages.comm.CommMsgCommand;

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
    public void accept(String target, Listener listener) {
        kernel.getCommManager().registerTarget(target, (manager, id, name, opening) -> comm(id, name, listener));
    }

    @Override
    public String openWidget(Function<String, Map<String, Object>> dataForComm, Listener listener) {
        Comm opened = kernel.getCommManager().openComm("jupyter.widget", (manager, id, target, opening) -> {
            opening.getNonNullMetadata().put("version", "2.1.0");
            Object content = call(opening.getContent(), "getData");
            dataForComm.apply(id).forEach((key, value) -> call(content, "add", key, json(value)));
            return comm(id, target, listener);
        });
        return opened.getID();
    }

    @Override
    public void send(String comm, Map<String, Object> data, List<byte[]> buffers) {
        // An empty list of buffers would leave the message unterminated.
        call(kernel.getCommManager(), "messageComm", comm, json(data), null, buffers.isEmpty() ? null : buffers);
    }

    @Override
    public void close(String comm) {
        Optional.ofNullable(kernel.getCommManager().getCommByID(comm)).ifPresent(Comm::close);
    }

    private Comm comm(String id, String target, Listener listener) {
        return new Comm(kernel.getCommManager(), id, target) {
            @Override
            protected void onMessage(Message<CommMsgCommand> message) {
                // The front end accepts a state only as the reply to its own request.
                kernel.getCommManager().setMessageContext(message);
                Map<?, ?> data = new Gson().fromJson(String.valueOf(call(message.getContent(), "getData")), Map.class);
                listener.received(id, data == null ? Map.of() : data);
            }

            @Override
            protected void onClose(Message<CommCloseCommand> message, boolean sending) {
                listener.closed();
            }
        };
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
            return call(gson.getConstructor().newInstance(), "toJsonTree", value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this version of JJava is not one that Argand knows", e);
        }
    }
}
