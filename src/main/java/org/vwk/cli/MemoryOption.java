package org.vwk.cli;

import picocli.CommandLine.Option;

/** The option {@code --memory}. */
final class MemoryOption {
  @Option(names = "--memory", paramLabel = "D", description = "The number of lags (default 1).")
  int lags = 1;
}
