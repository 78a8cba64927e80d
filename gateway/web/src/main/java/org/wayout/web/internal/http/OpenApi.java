package org.wayout.web.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Joins the descriptions of all groups of endpoints into one OpenAPI document. */
final class OpenApi {
  private OpenApi() {}

  static JsonNode describe(List<Endpoints> groups) {
    ObjectNode whole = load("openapi/base.yaml");
    groups.stream()
        .map(Endpoints::description)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(resource -> merge(whole, load(resource), resource + ":"));
    return whole;
  }

  private static void merge(ObjectNode whole, JsonNode part, String path) {
    for (var field : part.properties()) {
      JsonNode there = whole.putIfAbsent(field.getKey(), field.getValue());
      if (there instanceof ObjectNode object) {
        merge(object, field.getValue(), path + " " + field.getKey());
      } else if (there != null && !there.equals(field.getValue())) {
        throw new IllegalStateException(path + " " + field.getKey() + " is described twice");
      }
    }
  }

  private static ObjectNode load(String resource) {
    try (InputStream in = OpenApi.class.getResourceAsStream("/" + resource)) {
      var yaml = new Load(LoadSettings.builder().setLabel(resource).build());
      return ApiJson.MAPPER.valueToTree(
          yaml.loadFromInputStream(Objects.requireNonNull(in, resource)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
