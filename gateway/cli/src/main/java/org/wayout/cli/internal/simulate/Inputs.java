package org.wayout.cli.internal.simulate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.simulator.internal.paper.ScenarioFile;

/** Reads the arguments that the simulating commands share. */
final class Inputs {
  private Inputs() {}

  static ScenarioFile scenario(Path file) {
    return new ScenarioFile(file.toString(), UserFiles.read(file, ScenarioFile.MAX_MEGABYTES));
  }

  /** The constant that was typed, in any letter case; the fallback if none was. */
  static <E extends Enum<E>> E choice(String option, @Nullable String typed, E fallback) {
    if (typed == null) {
      return fallback;
    }
    Class<E> type = fallback.getDeclaringClass();
    List<String> known = Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
    return Words.parse(type, typed)
        .orElseThrow(
            () ->
                new InputException(
                    option
                        + " cannot be "
                        + Words.quote(typed)
                        + "; use one of "
                        + String.join(", ", known)));
  }

  static double obedience(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new InputException(
          "--obedience cannot be " + share + "; give a share from 0 to 1, such as 0.77");
    }
    return share;
  }

  static int within(String option, int value, int max) {
    if (value < 1 || value > max) {
      throw new InputException(option + " cannot be " + value + "; give a number from 1 to " + max);
    }
    return value;
  }
}
