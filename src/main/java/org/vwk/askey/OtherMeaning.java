package org.vwk.askey;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vwk.syntax.internal.Brackets;

/**
 * Another meaning that the functions of a formula have elsewhere.
 *
 * @param meanings for each function, what its call stands for in our own terms. {@code $1} is its
 *     first argument
 */
record OtherMeaning(String cause, Map<String, String> meanings) {
  static final OtherMeaning ARGUMENT_LAST =
      new OtherMeaning(
          "with the argument after the parameters, as in SymPy and Mathematica",
          Map.of(
              "jacobi", "jacobi($1, $4, $2, $3)",
              "laguerre", "laguerre($1, $3, $2)",
              "gegenbauer", "gegenbauer($1, $3, $2)",
              "krawtchouk", "krawtchouk($1, $4, $2, $3)",
              "charlier", "charlier($1, $3, $2)",
              "meixner", "meixner($1, $4, $2, $3)",
              "hahn", "hahn($1, $5, $2, $3, $4)"));

  static final List<OtherMeaning> OTHERS =
      List.of(
          of("with the probabilists' He for H", "hermite", "hermite_e($1, $2)"),
          of("with the physicists' H for He", "hermite_e", "hermite($1, $2)"),
          krawtchouk("with N before p", "krawtchouk($1, $2, $4, $3)"),
          krawtchouk("as in coding theory, by length and alphabet", "kravchuk($1, $2, $3, $4)"),
          krawtchouk("as in coding theory", "binomial($4, $1)*($3/(1 - $3))^$1*$0"),
          krawtchouk("as generating functions give it", "binomial($4, $1)*$0"),
          krawtchouk("with the leading coefficient 1/n!", "(-$3)^$1*binomial($4, $1)*$0"),
          krawtchouk("monic", "pochhammer(-$4, $1)*$3^$1*$0"),
          krawtchouk("orthonormal", "sqrt(binomial($4, $1)*($3/(1 - $3))^$1)*$0"),
          of(
              "with the hypergeometric Krawtchouk polynomial, 1 at x = 0",
              "kravchuk",
              "krawtchouk($1, $2, 1 - 1/$4, $3)"),
          of(
              "with Sage's order: length, alphabet, degree, argument",
              "kravchuk",
              "kravchuk($3, $4, $1, $2)"),
          of("with Laguerre's polynomial times n!", "laguerre", "$1!*$0"),
          of("with Charlier's polynomial monic", "charlier", "(-$3)^$1*$0"),
          of("with Meixner's polynomial times (beta)_n", "meixner", "pochhammer($3, $1)*$0"),
          of("with alpha and beta exchanged", "jacobi", "jacobi($1, $2, $4, $3)"),
          of(
              "with T(-n) = T(n), where a negative degree gives 0 here",
              "chebyshev_t",
              "chebyshev_t(abs($1), $2)"),
          of("with the orthonormal psi for the monic P", "p", "psi($1, $2)"),
          of("with the monic P for the orthonormal psi", "psi", "P($1, $2)"));

  private static final Pattern CALL = Pattern.compile("(?U)\\b(\\w++)\\s*+\\(");
  private static final Pattern SLOT = Pattern.compile("([(] ?|, )?\\$([0-9])(?=([,)])?)");

  private static OtherMeaning of(String cause, String function, String meaning) {
    return new OtherMeaning(cause, Map.of(function, meaning));
  }

  private static OtherMeaning krawtchouk(String how, String meaning) {
    return of("with Krawtchouk's polynomial " + how, "krawtchouk", meaning);
  }

  /** The text with those calls rewritten, but for the user's own functions. */
  String rewrite(String text, Identity identity) {
    StringBuilder rewritten = new StringBuilder();
    Matcher call = CALL.matcher(text);
    int done = 0;
    for (int from = 0; call.find(from); from = Math.max(done, call.end())) {
      String meaning = meanings.get(call.group(1).toLowerCase(Locale.ROOT));
      if (meaning != null && !identity.defines(call.group(1) + "(")) {
        List<String> slots = new ArrayList<>();
        int end = split(text, call.end(), slots);
        slots.replaceAll(argument -> rewrite(argument.strip(), identity));
        slots.add(0, call.group(1) + "(" + String.join(", ", slots) + ")");
        rewritten.append(text, done, call.start()).append(fill(meaning, slots));
        done = end;
      }
    }
    return rewritten.append(text, done, text.length()).toString();
  }

  /** Collects the arguments that start there, and gives the place after their closing bracket. */
  private static int split(String text, int start, List<String> arguments) {
    int from = start;
    do {
      int end = Brackets.findOutside(",)]", text, from);
      if (end < 0) {
        return text.length();
      }
      arguments.add(text.substring(from, end));
      from = end + 1;
    } while (text.charAt(from - 1) == ',');
    return from;
  }

  /** A call with too few arguments stays as it is. */
  private static String fill(String meaning, List<String> slots) {
    if (meaning.contains("$" + slots.size())) {
      return slots.get(0);
    }
    String filled =
        SLOT.matcher(meaning)
            .replaceAll(
                slot -> {
                  String before = slot.group(1) == null ? "" : slot.group(1);
                  String argument = slots.get(Integer.parseInt(slot.group(2)));
                  boolean bare =
                      slot.group(2).equals("0") || (!before.isEmpty() && slot.group(3) != null);
                  return Matcher.quoteReplacement(
                      before + (bare ? argument : Brackets.unlessWord(argument)));
                });
    return meaning.endsWith("$0") ? "(" + filled + ")" : filled;
  }
}
