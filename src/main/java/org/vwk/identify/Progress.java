package org.vwk.identify;

/** Is told, on the caller's thread, how far a long job has come. */
public interface Progress {
  /** Tells nobody. */
  Progress NONE = (stage, done, total) -> {};

  /** The stage is a word or two, such as "reading"; the total is -1 where it is not known. */
  void report(String stage, long done, long total);
}
