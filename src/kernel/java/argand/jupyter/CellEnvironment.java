package argand.jupyter;

import argand.live.Session;
import argand.shell.Private;
import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.channels.StdinChannel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.ContentType;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.publish.PublishDisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishError;
import io.github.spencerpark.jupyter.messages.publish.PublishStream.StreamType;
import io.github.spencerpark.jupyter.messages.reply.ErrorReply;
import io.github.spencerpark.jupyter.messages.reply.InputReply;
import io.github.spencerpark.jupyter.messages.request.InputRequest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zeromq.ZMQ;

/**
 * What IJava answers one request through, away from the thread that reads requests. Output goes through an {@link Outbox}, and
 * the reply is kept for {@link Requests} to send.
 */
final class CellEnvironment extends ShellReplyEnvironment {
    private static final long INPUT_POLL_MILLIS = 20;

    private final StdinChannel stdin;
    private final Outbox outbox;
    private final boolean silent;
    private volatile @Nullable Message<?> reply;
    private volatile List<String> traceback = List.of();
    private volatile boolean stopped;

    /** A silent request shows no output. */
    CellEnvironment(ShellReplyEnvironment usual, StdinChannel stdin, Consumer<String> stop, boolean silent) {
        super((ShellChannel) usual.getShell(), stdin, usual.getIopub(), usual.getContext());
        this.stdin = stdin;
        this.silent = silent;
        outbox = new Outbox(this, stop);
    }

    <T extends ContentType<T>> void publishNow(T content) {
        getIopub().sendMessage(new Message<>(getContext(), content.getType(), content));
    }

    void flush() {
        outbox.send(() -> {});
    }

    /** The stop button was pressed, perhaps before the cell had begun. */
    void markStopped() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }

    boolean hasFailed() {
        Message<?> kept = reply;
        return kept != null && kept.getContent() instanceof ErrorReply;
    }

    void sendReply() {
        Message<?> kept = reply;
        if (kept != null) {
            getShell().sendMessage(kept);
        }
    }

    @Override
    public void setBusyDeferIdle() {}

    @Override
    public ShellReplyEnvironment defer() {
        return this;
    }

    @Override
    public void reply(Message<?> message) {
        reply = message;
    }

    /** IJava's reply has the kernel's own stack, where the specification wants the error that was shown. */
    @Override
    public void replyError(MessageType<?> type, ErrorReply error) {
        if (!traceback.isEmpty()) {
            error.getStacktrace().clear();
            error.getStacktrace().addAll(traceback);
        }
        super.replyError(type, error);
    }

    @Override
    public void publish(Message<?> message) {
        if (message.getContent() instanceof PublishError error) {
            traceback = error.getStacktrace();
        }
        if (silent) {
            return;
        }
        if (message.getContent() instanceof DisplayData shown) {
            cutToFit((Map<?, ?>) Private.get(shown, "data"), shown);
        }
        Runnable sending = () -> getIopub().sendMessage(message);
        if (message.getContent() instanceof PublishDisplayData) {
            outbox.display(sending);
        } else {
            outbox.send(sending);
        }
    }

    @Override
    public void writeToStdOut(String text) {
        print(StreamType.OUT, text);
    }

    @Override
    public void writeToStdErr(String text) {
        print(StreamType.ERR, text);
    }

    /** Polls, since IJava's own wait for the learner to type cannot be stopped. */
    @Override
    public String readFromStdIn(String prompt, boolean isPassword) {
        outbox.send(() -> stdin.sendMessage(
                new Message<>(getContext(), MessageType.INPUT_REQUEST, new InputRequest(prompt, isPassword))));
        AtomicReference<String> typed = new AtomicReference<>();
        try {
            while (typed.get() == null) {
                Thread.sleep(INPUT_POLL_MILLIS);
                outbox.send(() -> {
                    if ((stdin.getEvents() & ZMQ.Poller.POLLIN) != 0) {
                        typed.set(stdin.readMessage(InputReply.MESSAGE_TYPE)
                                .getContent()
                                .getValue());
                    }
                });
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopped");
        }
        return typed.get() + System.lineSeparator();
    }

    /** A picture's HTML holds its pixels, and is kept whole. Other markup cannot be cut, so if it is too long, only its text is shown. */
    private void cutToFit(Map<?, ?> bundle, DisplayData shown) {
        for (Object type : List.copyOf(bundle.keySet())) {
            if (bundle.get(type) instanceof CharSequence characters
                    && type.toString().matches("text/.*|application/(javascript|json)")) {
                String text = characters.toString();
                boolean isPlain = type.equals("text/plain");
                String fitting = !isPlain && text.contains(";base64,") ? text : outbox.shown(text);
                if (isPlain || fitting.equals(text)) {
                    shown.putData(type.toString(), fitting);
                } else {
                    bundle.remove(type);
                }
            }
        }
    }

    /** What a live picture prints belongs to no cell. */
    private void print(StreamType stream, String text) {
        if (!silent && !Thread.currentThread().getName().equals(Session.THREAD_NAME)) {
            outbox.print(stream, text);
        }
    }
}
