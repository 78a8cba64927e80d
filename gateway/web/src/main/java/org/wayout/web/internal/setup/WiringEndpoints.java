package org.wayout.web.internal.setup;

import io.javalin.config.RoutesConfig;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.Setting;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.WiringDescription;
import org.wayout.common.internal.Words;
import org.wayout.web.internal.http.Endpoints;

/** Describes the kinds of wiring, from which the editor makes its forms. */
public final class WiringEndpoints implements Endpoints {
  private record Catalogue(List<Form> sensors, List<Form> signs, List<String> measures) {}

  private record Form(
      String key, String label, boolean bare, List<String> measures, List<Input> settings) {
    static Form of(WiringDescription<?> kind, List<Measure> measures) {
      return new Form(
          kind.key(),
          kind.label(),
          kind.bare(),
          words(measures),
          kind.settings().stream().map(Input::of).toList());
    }
  }

  private record Input(
      String key,
      String label,
      String sort,
      List<String> choices,
      @Nullable String usual,
      @Nullable String example,
      @Nullable String initial) {
    static Input of(Setting<?> setting) {
      return new Input(
          setting.key(),
          setting.label(),
          Words.of(setting.sort()),
          setting.syntax().choices(),
          setting.usualText(),
          setting.example(),
          setting.initial());
    }
  }

  @Override
  public String description() {
    return "openapi/wirings.yaml";
  }

  @Override
  public void register(RoutesConfig routes) {
    var catalogue =
        new Catalogue(
            Arrays.stream(SensorWiring.Kind.values())
                .map(kind -> Form.of(kind.description(), kind.measures()))
                .toList(),
            SignWiring.descriptions().stream().map(kind -> Form.of(kind, List.of())).toList(),
            words(List.of(Measure.values())));
    routes.get("/api/v1/setup/wirings", ctx -> ctx.json(catalogue));
  }

  private static List<String> words(List<Measure> measures) {
    return measures.stream().map(Words::of).toList();
  }
}
