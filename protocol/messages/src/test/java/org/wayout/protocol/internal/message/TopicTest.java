package org.wayout.protocol.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopicTest {
  @Test
  void isAsInTheContract() {
    assertThat(new Topic("riverside", "g1", Channel.READINGS).name())
        .isEqualTo("wayout/riverside/node/g1/readings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a/b", "+", "#", "100%", "%2F", "1 st", "Étage", "东翼", "🔥", "a\tb"})
  void anyIdIsOneLevelAndReadsBack(String id) {
    Topic topic = new Topic(id, id, Channel.SIGNS);

    assertThat(topic.name()).matches("wayout/[^/+#\\t]+/node/[^/+#\\t]+/signs");
    assertThat(Topic.parse(topic.name())).contains(topic);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "other/b/node/n/signs",
        "wayout/b/node/n/SIGNS",
        "wayout/b/node/n/signs/",
        "wayout/b/node/%6E/signs",
        "wayout/b/node/%/signs"
      })
  void otherSpellingsAreNotOurs(String name) {
    assertThat(Topic.parse(name)).isEmpty();
  }
}
