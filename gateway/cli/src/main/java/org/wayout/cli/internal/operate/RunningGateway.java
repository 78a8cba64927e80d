package org.wayout.cli.internal.operate;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.wayout.cli.internal.shared.DataFolder;
import org.wayout.common.internal.InputException;
import org.wayout.server.internal.access.Logins;
import org.wayout.server.internal.store.FolderClaim;
import org.wayout.web.internal.http.ApiJson;
import picocli.CommandLine.Mixin;

/**
 * The API of the gateway that runs on this machine. Take it as a picocli mixin. Paths begin with
 * {@code /api/v1/}, and a refusal is an {@link InputException} in the gateway's words.
 */
public final class RunningGateway {
  @Mixin private DataFolder data = new DataFolder();
  private @Nullable HttpClient client;

  /** An id as one segment of a path. */
  public static String segment(String id) {
    return URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20");
  }

  public JsonNode get(String path) {
    return send("GET", path, null);
  }

  public JsonNode post(String path, Object body) {
    return send("POST", path, body);
  }

  public JsonNode delete(String path) {
    return send("DELETE", path, null);
  }

  private JsonNode send(String method, String path, @Nullable Object body) {
    URI address = FolderClaim.addressIn(data.path());
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .proxy(HttpClient.Builder.NO_PROXY)
              .build();
    }
    try {
      byte[] json = body == null ? new byte[0] : ApiJson.MAPPER.writeValueAsBytes(body);
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(address + path))
              .header("Authorization", "Bearer " + Logins.localToken(data.path()))
              .header("Content-Type", "application/json")
              .method(method, HttpRequest.BodyPublishers.ofByteArray(json))
              .timeout(Duration.ofSeconds(60))
              .build();
      var response = client.send(request, HttpResponse.BodyHandlers.ofByteArray());
      JsonNode answer = ApiJson.MAPPER.readTree(response.body());
      if (response.statusCode() >= 300) {
        throw new InputException(answer.path("error").asText("status " + response.statusCode()));
      }
      return answer;
    } catch (IOException e) {
      throw new InputException("the gateway at " + address + " does not answer; see its log", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("interrupted before the gateway answered", e);
    }
  }
}
