package org.wayout.web.internal.commission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.web.internal.commission.CommissioningProgress.Verdict;

class CommissioningResultsTest {
  private static final InstalledDevice SIGN =
      new InstalledDevice("sign", "s", "G:1,1 facing south", "g1", "lamps: left 17");

  @TempDir Path data;

  @Test
  void resultOutlivesARestartButNotATurnOfTheSign() {
    new CommissioningResults(data).add("hall", SIGN, true, "", "alice");
    var results = new CommissioningResults(data).of("hall");
    var turned = new InstalledDevice("sign", "s", "G:1,1 facing north", "g1", SIGN.wiring());
    assertThat(results.apply(SIGN).verdict()).isEqualTo(Verdict.PASSED);
    assertThat(results.apply(turned).verdict()).isEqualTo(Verdict.OUTDATED);
    assertThat(new CommissioningResults(data).of("annex").apply(SIGN)).isNull();
  }

  @Test
  void newerFileIsRefusedAndLeftAlone() throws IOException {
    Path file = Files.writeString(data.resolve("commissioning.json"), "{\"format\":2}");
    assertThatThrownBy(() -> new CommissioningResults(data).add("hall", SIGN, true, "", "alice"))
        .hasMessageContainingAll("commissioning.json", "newer version");
    assertThat(file).hasContent("{\"format\":2}");
  }
}
