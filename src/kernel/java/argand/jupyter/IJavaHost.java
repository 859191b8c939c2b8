package argand.jupyter;

import com.google.gson.Gson;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.comm.Comm;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.comm.CommCloseCommand;
import io.github.spencerpark.jupyter.messages.comm.CommMsgCommand;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The adapter for IJava. */
record IJavaHost(BaseKernel kernel) implements Host {
    private static final Gson GSON = new Gson();

    @Override
    public void register(Class<?> type, Function<Object, Map<String, Object>> bundleOf) {
        kernel.getRenderer()
                .createRegistration(type)
                .register((value, context) -> bundleOf.apply(value).forEach(context.getOutputContainer()::putData));
    }

    @Override
    public void display(Map<String, Object> bundle, String id, boolean replace) {
        DisplayData data = dataOf(bundle);
        data.setDisplayId(id);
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
            dataForComm
                    .apply(id)
                    .forEach((key, value) -> opening.getContent().getData().add(key, GSON.toJsonTree(value)));
            return comm(id, target, listener);
        });
        return opened.getID();
    }

    @Override
    public void send(String comm, Map<String, Object> data, List<byte[]> buffers) {
        // An empty list of buffers would leave the message unterminated.
        kernel.getCommManager()
                .messageComm(comm, GSON.toJsonTree(data).getAsJsonObject(), null, buffers.isEmpty() ? null : buffers);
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
                Map<?, ?> data = GSON.fromJson(message.getContent().getData(), Map.class);
                listener.received(id, data == null ? Map.of() : data);
            }

            @Override
            protected void onClose(Message<CommCloseCommand> message, boolean sending) {
                listener.closed();
            }
        };
    }

    static DisplayData dataOf(Map<String, Object> bundle) {
        DisplayData data = new DisplayData();
        bundle.forEach(data::putData);
        return data;
    }
}
