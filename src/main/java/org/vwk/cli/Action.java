package org.vwk.cli;

import java.io.IOException;

/** A command, once picocli has filled in its options. */
interface Action {
  /** Does the work, and gives the exit status. */
  int run(Terminal terminal) throws IOException;
}
