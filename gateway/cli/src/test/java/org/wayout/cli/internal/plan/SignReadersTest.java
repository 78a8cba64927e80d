package org.wayout.cli.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.cli.internal.Ran.wayout;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.cli.internal.Ran;

/** What signs mean to those who read them, through the commands. */
class SignReadersTest {
  @TempDir Path folder;

  private static Path example(String name) {
    return Ran.ROOT.resolve("tests/src/test/resources/cases/arrows/" + name + ".yaml");
  }

  private Path changed(String name, String regex, String replacement) throws IOException {
    String text = Files.readString(example(name));
    assertThat(text).containsPattern(regex);
    return Files.writeString(folder.resolve(name + ".yaml"), text.replaceAll(regex, replacement));
  }

  private static JsonNode aspect(Path file, String temp, String sign) throws IOException {
    return wayout("signs", file, "--json", "--temp", temp).json().get("signs").get(sign);
  }

  private static List<String> warnings(Path file) throws IOException {
    return wayout("check", file, "--json").json().get("warnings").findValuesAsText("message");
  }

  @ParameterizedTest
  @CsvSource({
    "sign-over-burning-exit, west=400, over-west-exit, back",
    "sign-over-burning-exit, west=400, in-zone, back",
    "sign-over-burning-exit, west=70, over-west-exit, back",
    "sign-over-burning-exit, west=70, in-zone, back",
    "dead-end-through-fire, fire=600, edge, none",
    "ahead-at-the-fire, w=300, before-turn, left"
  })
  void noSignDrawsAnyoneTowardTheFire(String name, String temp, String sign, String arrow)
      throws IOException {
    assertThat(aspect(example(name), temp, sign))
        .hasToString("{\"arrow\":\"" + arrow + "\",\"diverted\":true}");
  }

  @Test
  void aWayInAlarmKeepsItsArrowForReadersWhoHaveNoOther() throws IOException {
    assertThat(aspect(example("dead-end-through-fire"), "fire=70", "edge").get("arrow").asText())
        .isEqualTo("ahead");
  }

  @Test
  void aSmallSignThatOnlyThoseInTheFireCanReadLeadsThemOut() throws IOException {
    Path file = changed("dead-end-through-fire", "\\[19, 1\\]", "[11, 1], \"height_mm\": 32");
    assertThat(aspect(file, "fire=600", "edge").get("arrow").asText()).isEqualTo("ahead");
  }

  @Test
  void aSignOnAPillarPointsPastIt() throws IOException {
    assertThat(
            wayout("signs", example("pillar"), "--json")
                .json()
                .at("/signs/on-pillar/arrow")
                .asText())
        .isEqualTo("ahead");
  }

  @Test
  void checkWarnsOfALampSignThatLacksItsUp() throws IOException {
    String warning = "sign \"1-landing\" cannot show the arrow \"up\"";
    assertThat(warnings(example("lamp-lacks-up"))).anyMatch(w -> w.startsWith(warning));
    assertThat(warnings(changed("lamp-lacks-up", "\"down\": 22", "\"up\": 22")))
        .noneMatch(w -> w.startsWith(warning));
  }

  @Test
  void aSignThatFacesTheWallAnswersForNoJunction() throws IOException {
    String name = "check-accepts-back-of-sign";
    assertThat(warnings(example(name))).anyMatch(w -> w.startsWith("at the junction G:15,1, "));
    assertThat(warnings(changed(name, "north", "south"))).noneMatch(w -> w.contains("junction"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"walk-ell", "walk-hall", "walk-hotel"})
  void checkFindsFailedWalksAndProposedSignsLeaveNone(String name) throws IOException {
    assertThat(warnings(example(name)))
        .filteredOn(w -> w.contains("a stranger from"))
        .hasSizeBetween(1, 5);
    Path file = changed(name, "(?s)signs:.*", "");
    wayout("devices", file, "--propose").output();
    assertThat(warnings(file))
        .noneMatch(w -> w.contains("stranger") || w.contains("limit of work"));
  }
}
