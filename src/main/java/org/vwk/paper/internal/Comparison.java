package org.vwk.paper.internal;

import java.util.Optional;

/** A measurement beside the paper's figure as it is printed, where the paper has one. */
public record Comparison(Measurement ours, Optional<String> paper) {
  public boolean disagrees() {
    return paper.isPresent() && !ours.observed().accepts(paper.get());
  }

  public String verdict() {
    return paper.isEmpty() ? "no figure" : disagrees() ? "DISAGREES" : "agrees";
  }
}
