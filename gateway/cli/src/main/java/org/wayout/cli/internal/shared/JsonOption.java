package org.wayout.cli.internal.shared;

import picocli.CommandLine.Option;

/** The {@code --json} of every command that has one. Take it as a picocli mixin. */
public final class JsonOption {
  @Option(names = "--json", description = "Print one JSON document.")
  private boolean wanted;

  public boolean wanted() {
    return wanted;
  }
}
