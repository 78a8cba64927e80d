package org.wayout.cli.internal.shared;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wayout.web.internal.http.ApiJson;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's output. Take it as a picocli mixin. */
@picocli.CommandLine.Command
public final class Terminal {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  public PrintWriter out() {
    return Objects.requireNonNull(command).commandLine().getOut();
  }

  public PrintWriter err() {
    return Objects.requireNonNull(command).commandLine().getErr();
  }

  /** Whether a person is watching, and has not turned colour off. */
  public boolean colour() {
    return picocli.CommandLine.Help.Ansi.AUTO.enabled();
  }

  /** Prints maps, lists or records as the one JSON document of this command. */
  public void json(Object document) {
    out().println(ApiJson.ascii(document));
  }
}
