package org.wayout.web.internal.http;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Takes a route's answer at once, and sends it without a thread however slowly the client reads.
 * Only an operator's download is too large for that, and waits in its own {@link WorkerPools lane}.
 */
final class WholeAnswers extends Handler.Wrapper {
  private static final int MOST_BYTES = 2 << 20;

  private final WaitingClients waiting;

  WholeAnswers(WaitingClients waiting, Handler next) {
    super(next);
    this.waiting = waiting;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    var leaving = new Leaving(request, response);
    return super.handle(
        request, leaving, Callback.from(() -> leaving.finish(callback), callback::failed));
  }

  private final class Leaving extends Response.Wrapper {
    private final Callback.Completable sent = new Callback.Completable();

    /** Null once sending has begun. */
    private @Nullable ByteArrayOutputStream held = new ByteArrayOutputStream();

    private boolean streaming;

    Leaving(Request request, Response response) {
      super(request, response);
    }

    @Override
    public void write(boolean last, @Nullable ByteBuffer content, Callback callback) {
      ByteArrayOutputStream bytes = held;
      if (bytes == null) {
        super.write(last, content, callback);
        return;
      }
      if (content != null) {
        bytes.writeBytes(BufferUtil.toArray(content));
        content.position(content.limit());
      }
      if (bytes.size() > MOST_BYTES) {
        held = null;
        streaming = true;
        super.write(last, ByteBuffer.wrap(bytes.toByteArray()), callback);
        return;
      }
      if (last) {
        send(bytes);
      }
      callback.succeeded();
    }

    @Override
    public void reset() {
      super.reset();
      held = new ByteArrayOutputStream();
    }

    private void send(ByteArrayOutputStream bytes) {
      held = null;
      super.write(true, ByteBuffer.wrap(bytes.toByteArray()), sent);
      if (!sent.isDone()) {
        waiting.add(getRequest(), bytes.size());
        Callback.from(() -> waiting.remove(getRequest())).completeWith(sent);
      }
    }

    void finish(Callback callback) {
      if (held != null) {
        send(held);
      }
      if (streaming) {
        callback.succeeded();
      } else {
        callback.completeWith(sent);
      }
    }
  }
}
