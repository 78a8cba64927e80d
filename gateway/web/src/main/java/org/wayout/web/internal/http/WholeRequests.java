package org.wayout.web.internal.http;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.Executor;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Waits for a request's body without a thread, and only then lets a route have it. A body past the
 * limit for JSON goes on unread: only an operator's upload reads that far, in its own {@link
 * WorkerPools lane}. Jetty's own EagerContentHandler has no limit on all bodies together.
 */
final class WholeRequests extends Handler.Wrapper {
  private final WaitingClients waiting;

  WholeRequests(WaitingClients waiting, Handler next) {
    super(next);
    this.waiting = waiting;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    if (request.getLength() > Bodies.JSON_BYTES) {
      return super.handle(request, response, callback);
    }
    var arriving = new Arriving(request, response, callback);
    arriving.gather(Runnable::run);
    return true;
  }

  /** A request that gives its reader what was gathered, and then any rest. */
  private final class Arriving extends Request.Wrapper {
    private final Response response;
    private final Callback callback;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private Content.@Nullable Chunk gathered;

    Arriving(Request request, Response response, Callback callback) {
      super(request);
      this.response = response;
      this.callback = callback;
    }

    void gather(Executor route) {
      boolean last = false;
      while (!last && body.size() <= Bodies.JSON_BYTES) {
        Content.Chunk chunk = super.read();
        if (chunk == null) {
          waiting.add(this, 2 * body.size());
          // On another thread, since a route that read on from within this callback would hang.
          demand(() -> gather(getContext()));
          return;
        }
        if (Content.Chunk.isFailure(chunk)) {
          waiting.remove(this);
          WebServer.refuse(
              response,
              callback,
              HttpStatus.BAD_REQUEST_400,
              "the request broke off; send it again");
          return;
        }
        body.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
        last = chunk.isLast();
        chunk.release();
      }
      waiting.remove(this);
      gathered = Content.Chunk.from(ByteBuffer.wrap(body.toByteArray()), last);
      route.execute(this::passOn);
    }

    private void passOn() {
      try {
        if (!getHandler().handle(this, response, callback)) {
          Response.writeError(this, response, callback, HttpStatus.NOT_FOUND_404);
        }
      } catch (Exception | Error e) {
        callback.failed(e);
      }
    }

    @Override
    public Content.@Nullable Chunk read() {
      Content.Chunk first = gathered;
      gathered = null;
      return first == null ? super.read() : first;
    }
  }
}
