package argand.jupyter;

import argand.shell.Private;
import com.google.gson.Gson;
import com.google.gson.InstanceCreator;
import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellHandler;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageContext;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.lang.reflect.Type;
import java.util.Map;

/** Mends IJava's messages where they fall short of Jupyter's messaging specification. */
final class Protocol {
    private static final Gson GSON = new Gson();

    private Protocol() {}

    /** IJava reads a missing field as false, but {@code store_history} and {@code stop_on_error} are true by default. */
    @SuppressWarnings("unchecked")
    static void useSpecifiedDefaults() {
        Object constructors = Private.get(Private.get(JupyterSocket.class, "gson"), "constructorConstructor");
        ((Map<Type, InstanceCreator<?>>) Private.get(constructors, "instanceCreators"))
                .put(ExecuteRequest.class, type -> new ExecuteRequest("", false, true, Map.of(), false, true));
    }

    /** The same handler, with the {@code status} that every reply must have. It cannot ask the learner for input. */
    static <T> ShellHandler<T> withStatus(ShellHandler<T> handler) {
        return (usual, request) -> {
            ShellReplyEnvironment mending =
                    new ShellReplyEnvironment((ShellChannel) usual.getShell(), null, usual.getIopub(), request) {
                        @Override
                        public void reply(Message<?> reply) {
                            JsonObject content =
                                    GSON.toJsonTree(reply.getContent()).getAsJsonObject();
                            content.addProperty("status", "ok");
                            super.reply(message(request, reply.getHeader().getType(), content));
                        }

                        @Override
                        public void markForShutdown() {
                            usual.markForShutdown();
                        }
                    };
            usual.defer(mending::resolveDeferrals);
            handler.handle(mending, request);
        };
    }

    /** An answer with content that IJava's own class for that type cannot hold. */
    @SuppressWarnings("unchecked")
    static Message<?> message(MessageContext request, MessageType<?> type, Object content) {
        return new Message<>(request, (MessageType<Object>) type, content);
    }
}
