package org.vwk.lean.checker;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Negative controls: faults that the check must catch, or its passing would mean nothing. */
final class Controls {
  private static final String FALSE_CLAIM = "planted : (1 / 2 + 1 / 3 : Rat) = 2 / 5";
  private static final String FALSE_THEOREM =
      "module\npublic theorem " + FALSE_CLAIM + " := by decide +kernel\n";
  private static final String SORRY = "module\npublic theorem " + FALSE_CLAIM + " := by sorry\n";
  private static final String AXIOM = "module\npublic axiom " + FALSE_CLAIM + "\n";

  /** A part of the check, run on faulty input. */
  interface Attempt {
    void run() throws IOException;
  }

  private Controls() {}

  /** Plants each fault in a copy of the project's files, or puts it to Lean directly. */
  static void run(Map<String, String> files, Build build, boolean reuse) throws IOException {
    plant("a sorry", files, SORRY, true, "'sorry' is refused", build);
    plant("a new axiom", files, AXIOM, true, "'axiom' is refused", build);
    plant("an unreached file", files, "module\n", false, "does not reach Vwk/Control", build);
    build.refute(
        "control: a false theorem",
        new Source("Control", FALSE_THEOREM),
        Pattern.compile("Control\\.lean:2:\\d+: error: .*`decide`"),
        reuse);
    build.refute(
        "control: a sorry that gets past the rules",
        new Source("Control", SORRY),
        Pattern.compile("Control\\.lean:2:\\d+: error.*declaration uses .sorry."),
        reuse);
  }

  static void requireRejection(String control, Pattern reason, Attempt attempt) throws IOException {
    try {
      attempt.run();
    } catch (CheckFailure failure) {
      if (failure.status() == CheckFailure.CANNOT_RUN) {
        throw failure;
      }
      if (reason.matcher(failure.getMessage()).find()) {
        return;
      }
      throw CheckFailure.rejected(
          failure.getMessage() + "\n" + control + " failed, but not for the expected reason");
    }
    throw CheckFailure.rejected(control + " was accepted, so this check cannot be trusted");
  }

  private static void plant(
      String fault,
      Map<String, String> files,
      String text,
      boolean imported,
      String reason,
      Build build)
      throws IOException {
    Map<String, String> faulty = new TreeMap<>(files);
    faulty.put("Vwk/Control.lean", text);
    if (imported) {
      faulty.compute(
          Project.ROOT + ".lean",
          (name, root) -> root.replaceFirst("module", "module\npublic import Vwk.Control"));
    }
    String control = "control: " + fault;
    requireRejection(control, Pattern.compile(reason), () -> Project.buildOrder(faulty));
    build.report("refused", control, "by the rules");
  }
}
