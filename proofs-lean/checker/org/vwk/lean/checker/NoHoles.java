package org.vwk.lean.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Refuses the ways in which Lean accepts a statement without its kernel checking a proof.
 *
 * <p>The words are refused everywhere, in comments and inside longer names too. Telling code from
 * comment would take a second lexer for Lean, and each difference between the two would be a hole.
 */
final class NoHoles {
  private record Rule(Pattern pattern, String reason) {
    Rule(String regex, String reason) {
      this(Pattern.compile(regex), reason);
    }
  }

  private static final List<Rule> RULES =
      List.of(
          new Rule("sorry|admit|\\bstop\\b", "leaves a goal unproved"),
          new Rule("axiom|lcProof|lcUnreachable", "assumes a statement without proof"),
          new Rule(
              "(?<![Aa]lter)native|bv_decide|bv_check|[Rr]educe(Bool|Nat)|trustCompiler",
              "trusts compiled code in the kernel's place"),
          new Rule("unsafe|partial|implemented_by|extern|csimp", "is unchecked code"),
          new Rule(
              "set_option(?! (maxRecDepth|maxHeartbeats) \\d+( in)?$)|skipKernel|nolint",
              "can turn off the kernel or a warning"),
          new Rule("#[a-z_]+", "is a command that can hide a message or skip the rest of a file"),
          new Rule(
              "macro|elab|syntax|notation|infix|prefix|postfix|simproc|initialize|meta"
                  + "|run_cmd|run_tac|include_str",
              "can run code in Lean or change what a statement means"),
          new Rule("import|prelude", "may stand only at the top, as 'public import Vwk.Name'"));

  private NoHoles() {}

  /** Throws, naming every offending line, unless the source keeps the rules. */
  static void require(Source source) {
    List<String> lines = source.text().lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals("module")) {
      throw CheckFailure.rejected(source.file() + ":1: the first line must be 'module'");
    }
    int body = 1;
    while (body < lines.size() && Source.IMPORT.matcher(lines.get(body)).matches()) {
      body++;
    }
    List<String> offences = new ArrayList<>();
    for (int line = body; line < lines.size(); line++) {
      for (Rule rule : RULES) {
        Matcher match = rule.pattern().matcher(lines.get(line));
        if (match.find()) {
          offences.add(
              source.file()
                  + ":"
                  + (line + 1)
                  + ": '"
                  + match.group()
                  + "' is refused, even in a comment: it "
                  + rule.reason());
        }
      }
    }
    if (!offences.isEmpty()) {
      throw CheckFailure.rejected(String.join("\n", offences));
    }
  }
}
