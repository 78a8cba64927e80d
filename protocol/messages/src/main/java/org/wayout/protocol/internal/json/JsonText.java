package org.wayout.protocol.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Words;

/** Converts between UTF-8 and trees of {@link Json}, lists, strings, numbers and booleans. */
final class JsonText {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Python prints NaN bare. One such value must not cost the other readings of its message.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(16).maxNumberLength(400).build())
          .build();

  private JsonText() {}

  static Json read(byte[] bytes) {
    try (JsonParser parser = FACTORY.createParser(bytes)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new MalformedException("it is not a JSON object");
      }
      Json object = readObject(parser);
      if (parser.nextToken() != null) {
        throw new MalformedException("there is more after the JSON object");
      }
      return object;
    } catch (IOException broken) {
      // Jackson's own message quotes the text, which may be a secret.
      JsonLocation at = broken instanceof JsonProcessingException e ? e.getLocation() : null;
      throw new MalformedException("it is not valid JSON", at == null ? 0 : at.getLineNr());
    }
  }

  private static Json readObject(JsonParser parser) throws IOException {
    Json object = new Json();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (object.has(key)) {
        throw new MalformedException(Words.quote(key) + " is given twice");
      }
      parser.nextToken();
      object.set(key, readValue(parser));
    }
    return object;
  }

  private static @Nullable Object readValue(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> readObject(parser);
      case START_ARRAY -> readList(parser);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private static List<Object> readList(JsonParser parser) throws IOException {
    List<Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Object item = readValue(parser);
      if (item != null) {
        items.add(item);
      }
    }
    return items;
  }

  static byte[] write(Json object, boolean indent) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
    try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
      writeValue(indent ? out.useDefaultPrettyPrinter() : out, object);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }

  private static void writeValue(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Json object) {
      out.writeStartObject();
      for (Map.Entry<String, Object> field : object.fields().entrySet()) {
        out.writeFieldName(field.getKey());
        writeValue(out, field.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        writeValue(out, item);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }
}
