package org.wayout.web.internal.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.stream.Collectors;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.server.internal.worker.Spool;

/** Reads request bodies within a limit, and says what is wrong with one in a user's words. */
public final class Bodies {
  static final int JSON_BYTES = 64 << 10;

  private Bodies() {}

  /** A small JSON object. No body at all reads as {@code {}}; an unknown key is refused. */
  public static <T> T json(Context ctx, Class<T> type) {
    byte[] body = read(ctx, JSON_BYTES, "64 KB").bytes();
    // A script whose list of sensors came out as an empty file must not reset them all.
    if (body.length == 0 && ctx.contentType() != null) {
      throw new InputException("the body is empty; send a JSON object, or {} for the defaults");
    }
    return parse(body, type);
  }

  /** A body that may be large, and so is kept out of memory. Its route needs a login. */
  public static Spool upload(Context ctx, int maxMegabytes) {
    return read(ctx, maxMegabytes << 20, maxMegabytes + " MB");
  }

  private static Spool read(Context ctx, int maxBytes, String limit) {
    try {
      if (ctx.req().getContentLengthLong() <= maxBytes) {
        // A chunked body states no length, so the limit is checked again on what was read.
        Spool body = Spool.take(ctx.req().getInputStream(), maxBytes + 1L);
        if (body.size() <= maxBytes) {
          return body;
        }
        body.close();
      }
    } catch (IOException e) {
      throw new InputException("the request broke off; send it again", e);
    }
    throw new HttpResponseException(
        HttpStatus.CONTENT_TOO_LARGE.getCode(), "the body is larger than the limit of " + limit);
  }

  public static <T> T parse(byte[] body, Class<T> type) {
    try {
      T value = ApiJson.MAPPER.readValue(body.length == 0 ? new byte[] {'{', '}'} : body, type);
      if (value == null) {
        throw new InputException("the body must be one JSON object");
      }
      return value;
    } catch (UnrecognizedPropertyException e) {
      var known = e.getKnownPropertyIds().stream().map(String::valueOf).toList();
      throw new InputException(
          "unknown key %s; %s"
              .formatted(
                  Words.quote(e.getPropertyName()), Words.suggest(e.getPropertyName(), known)),
          e);
    } catch (JsonMappingException e) {
      if (e.getCause() instanceof InputException refused) {
        throw refused;
      }
      throw new InputException(
          e.getPath().isEmpty()
              ? "the body must be one JSON object with the keys in /api/v1/openapi.json"
              : Words.quote(path(e)) + " has the wrong kind of value; see /api/v1/openapi.json",
          e);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new InputException("the body is not valid JSON" + line, e);
    } catch (IOException e) {
      throw new InputException("the body is not JSON in UTF-8", e);
    }
  }

  private static String path(JsonMappingException e) {
    return e.getPath().stream()
        .map(step -> step.getFieldName() == null ? "" + step.getIndex() : step.getFieldName())
        .collect(Collectors.joining("."));
  }
}
