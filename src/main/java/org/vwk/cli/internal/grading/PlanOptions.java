package org.vwk.cli.internal.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.named.LawList;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.internal.LawFields;
import org.vwk.oracle.internal.QueryRecord;
import org.vwk.oracle.internal.hunt.Cases;
import org.vwk.oracle.internal.hunt.HuntPlan;
import org.vwk.oracle.internal.hunt.Protocol;
import org.vwk.oracle.internal.hunt.Where;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.quadrature.internal.RuleKind;
import picocli.CommandLine.Option;

/** The options that say what a hunt asks. */
final class PlanOptions {
  private static final int MAX_CASES = 1_000_000;
  private static final int MAX_DEGREE = 5000;

  /** For {@code --family}, all the classical weights. */
  private static final String CLASSICAL = "classical";

  @Option(names = "--seed", paramLabel = "S", description = "Chooses the cases (default 1).")
  long seed = 1;

  @Option(names = "--cases", paramLabel = "K", description = "How many to ask (default 1000).")
  int cases = 1000;

  @Option(
      names = "--max-degree",
      paramLabel = "S",
      description = "The highest (default 1000 for a classical weight, 100 for a law).")
  @Nullable Integer maxDegree;

  @Option(
      names = "--family",
      split = ",",
      paramLabel = "NAME",
      description =
          "Ask only about these, such as legendre,jacobi; 'classical' is all the weights.")
  List<String> families = new ArrayList<>();

  @Option(
      names = "--law",
      paramLabel = "LAW",
      description = "Ask about this law or weight; may be repeated.")
  List<String> laws = new ArrayList<>();

  @Option(
      names = "--quantity",
      split = ",",
      paramLabel = "NAME",
      description = "Ask only for these, such as node,weight.")
  List<String> quantities = new ArrayList<>();

  @Option(
      names = "--rule",
      split = ",",
      paramLabel = "NAME",
      description =
          "Ask for the nodes and weights of these: gauss (the default), radau, lobatto, kronrod.")
  List<String> rules = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "The program's domain, such as 'alpha >= 0 and -1 <= x <= 1'.")
  @Nullable String where;

  HuntPlan plan(Protocol protocol) {
    require(cases >= 1 && cases <= MAX_CASES, "--cases must be from 1 to " + MAX_CASES);
    require(
        maxDegree == null || (maxDegree >= 1 && maxDegree <= MAX_DEGREE),
        "--max-degree must be from 1 to " + MAX_DEGREE);
    List<Law> own =
        laws.stream().<Law>map(text -> AffineLaw.numeric(Law.parse(text.strip()))).toList();
    require(
        own.stream().noneMatch(law -> AffineLaw.of(law).hasSymbols()),
        "--law: give each symbol a value");
    List<Quantity> asked =
        quantities.isEmpty()
            ? Cases.QUANTITIES.stream()
                .filter(protocol::carries)
                .filter(it -> rules.isEmpty() || Recipe.of(it).isOfRule())
                .toList()
            : quantities.stream().map(QueryRecord::quantity).toList();
    protocol.requireRoom(own, asked);
    List<String> named =
        rules.stream().map(rule -> QueryRecord.rule(rule).toString()).distinct().toList();
    require(
        protocol != Protocol.WORDS || named.size() < 2,
        "a line of words does not name its rule; hunt one --rule at a time, or use --protocol json");
    List<String> drawn = families(protocol);
    List<String> parameters = new ArrayList<>();
    drawn.forEach(
        name -> LawList.find(name).ifPresent(law -> parameters.addAll(law.parameterNames())));
    own.forEach(law -> parameters.addAll(LawFields.arguments(law).keySet()));
    return new HuntPlan(
        seed,
        cases,
        maxDegree == null ? OptionalInt.empty() : OptionalInt.of(maxDegree),
        drawn,
        own,
        asked,
        named.isEmpty() ? List.of(RuleKind.GAUSS.toString()) : named,
        where == null ? Where.ANYWHERE : Where.parse(where, parameters));
  }

  /** A program that reads words is as new as the classical weights, and so is asked those too. */
  private List<String> families(Protocol protocol) {
    List<String> weights =
        LawList.all().stream().filter(NamedLaw::isWeight).map(NamedLaw::name).toList();
    if (families.isEmpty() && laws.isEmpty()) {
      return protocol == Protocol.JSON
          ? Cases.FAMILIES
          : Stream.concat(
                  weights.stream(),
                  Cases.FAMILIES.stream().filter(name -> LawList.find(name).isPresent()))
              .toList();
    }
    return families.stream()
        .flatMap(name -> name.equals(CLASSICAL) ? weights.stream() : Stream.of(Cases.family(name)))
        .toList();
  }

  /** These options again, for a command that repeats the whole hunt. */
  List<String> words() {
    List<String> words = new ArrayList<>(List.of("--seed", "" + seed, "--cases", "" + cases));
    if (maxDegree != null) {
      words.addAll(List.of("--max-degree", "" + maxDegree));
    }
    families.forEach(family -> words.add("--family=" + family));
    laws.forEach(law -> words.add("--law=" + law));
    quantities.forEach(quantity -> words.add("--quantity=" + quantity));
    rules.forEach(rule -> words.add("--rule=" + rule));
    if (where != null) {
      words.add("--where=" + where);
    }
    return words;
  }

  static void require(boolean holds, String message) {
    if (!holds) {
      throw new RefusedException(message);
    }
  }
}
