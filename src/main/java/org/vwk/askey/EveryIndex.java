package org.vwk.askey;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.askey.internal.language.ParsedFormula;
import org.vwk.askey.internal.language.Range;
import org.vwk.askey.internal.language.Vocabulary;
import org.vwk.askey.internal.proof.Prover;
import org.vwk.askey.internal.proof.checker.Statement;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Support;
import org.vwk.syntax.internal.Expression;

/**
 * Decides an identity that has a range without end. It holds only by the {@link Prover}, and it is
 * false only where a {@link Probe} evaluates its sides and they differ.
 */
final class EveryIndex {
  /** How far from the start of the ranges it is evaluated before a proof, and for want of one. */
  private static final int STEPS_BEFORE_PROOF = 8;

  private static final int STEPS_WITHOUT_PROOF = 200;

  private static final int LARGEST_LITERAL_BEFORE_PROOF = 100;
  private static final int LARGEST_LITERAL = 1000;
  private static final int MOST_GUESSES = 12;

  private final Identity identity;
  private final Probe probe;

  EveryIndex(Identity identity) {
    this.identity = identity;
    this.probe = new Probe(identity);
  }

  static Verdict check(Identity identity) {
    try {
      EveryIndex every = new EveryIndex(identity);
      Verdict verdict = every.decide();
      return verdict.holds() ? verdict : every.probe.overlooked().orElse(verdict);
    } catch (UndecidedException undecided) {
      return new Verdict.Undecided(String.valueOf(undecided.getMessage()));
    }
  }

  private Verdict decide() {
    try {
      return proveOrScan();
    } catch (Probe.Counterexample found) {
      return found.verdict;
    }
  }

  private Verdict proveOrScan() {
    probe.upTo(STEPS_BEFORE_PROOF);
    suspect(near(literals(), LARGEST_LITERAL_BEFORE_PROOF));
    try {
      Prover.Result proof = Prover.prove(statement(), identity.millionsOfSteps(), probe::suspect);
      probe.requireExistence();
      List<Verdict.Proof.Step> steps =
          proof.lines().stream()
              .map(line -> new Verdict.Proof.Step(line.words(), line.formula()))
              .toList();
      Verdict.Holds first = probe.firstCase();
      return new Verdict.Holds(
          probe.cases(),
          first.symbols(),
          Stream.concat(first.conditions().stream(), proof.conditions().stream())
              .distinct()
              .toList(),
          OptionalInt.empty(),
          Optional.of(new Verdict.Proof(proof.method(), steps, probe.cases())));
    } catch (UndecidedException unproved) {
      probe.upTo(STEPS_WITHOUT_PROOF);
      suspect(near(Stream.concat(literals(), Stream.of(64L, 128L, 256L)), LARGEST_LITERAL));
      probe.requireExistence();
      return new Verdict.Undecided(
          probe.reach() + "; there is no proof, as " + unproved.getMessage());
    }
  }

  /** A formula that goes wrong late tends to do so near a number that is written in it. */
  private Stream<Long> literals() {
    return Stream.of(identity.left(), identity.right())
        .flatMap(side -> side.expression().nodes().stream())
        .filter(Expression.Literal.class::isInstance)
        .map(literal -> ((Expression.Literal) literal).value().floor())
        .filter(number -> number.bitLength() < Integer.SIZE)
        .map(BigInteger::longValue);
  }

  private static List<Long> near(Stream<Long> numbers, int largest) {
    return numbers
        .filter(number -> number > STEPS_BEFORE_PROOF && number <= largest)
        .flatMap(number -> Stream.of(number, number + 1))
        .distinct()
        .sorted()
        .limit(MOST_GUESSES)
        .toList();
  }

  private void suspect(List<Long> values) {
    for (long value : values) {
      identity.indexRanges().forEach(range -> probe.suspect(Map.of(range.index(), value)));
    }
  }

  Statement statement() {
    if (identity.order().isPresent()) {
      throw new UndecidedException("power series are compared at given indices only");
    }
    ParsedFormula.Uses uses = ParsedFormula.Uses.of(identity.left(), identity.right());
    if (!uses.lawUses().isEmpty()) {
      if (uses.functions().contains("at") || uses.functions().contains("limit")) {
        throw new UndecidedException("the law's symbols may vary");
      }
      requireEveryDegree(
          AffineLaw.of(
              identity.law().orElseThrow(() -> new RefusedException(MatchedBasis.NO_LAW))));
    }
    List<Range> ranges = identity.indexRanges();
    Expression left = identity.left().expression();
    Expression right = identity.right().expression();
    return ofLimit(left, right, ranges)
        .or(() -> ofLimit(right, left, ranges))
        .orElseGet(() -> new Statement(left, right, ranges, null));
  }

  /** Where a side is a limit, perhaps times factors, which then divide the other side. */
  private static Optional<Statement> ofLimit(
      Expression side, Expression other, List<Range> ranges) {
    List<Expression.Step> factors = new ArrayList<>(List.of(new Expression.Step('*', side, 0)));
    if (side instanceof Expression.Chain chain && !chain.isSum()) {
      factors.set(0, new Expression.Step('*', chain.first(), 0));
      factors.addAll(chain.steps());
    }
    for (int i = 0; i < factors.size(); i++) {
      Expression call = factors.get(i).operand();
      if (factors.get(i).operator() == '*' && call.isCall("limit")) {
        factors.remove(i);
        Expression divisor = new Expression.Chain(whole(1), factors, 0);
        Expression value =
            new Expression.Chain(other, List.of(new Expression.Step('/', divisor, 0)), 0);
        List<Expression> parts = call.parts();
        String variable = ((Expression.Name) parts.get(1)).name();
        int infinity = Vocabulary.infinity(parts.get(2));
        Statement.Limit limit =
            infinity == 0
                ? new Statement.Limit(variable, parts.get(2), parts.get(3))
                : new Statement.Limit(variable, null, whole(infinity));
        return Optional.of(new Statement(parts.get(0), value, ranges, limit));
      }
    }
    return Optional.empty();
  }

  private static Expression whole(int number) {
    return new Expression.Literal(Rational.of(number), 0);
  }

  /** The proof takes P(n, x) to be of one law, and to exist for some values of its symbols. */
  private void requireEveryDegree(AffineLaw law) {
    Support.Kind kind = law.support().kind();
    if ((kind != Support.Kind.INTERVAL && kind != Support.Kind.LATTICE)
        || law.supportSize().isPresent()
        || law.shape().missingMoment(Integer.MAX_VALUE).isPresent()) {
      throw new UndecidedException("the law is not known to have a polynomial of every degree");
    }
    Set<String> symbols = probe.lawSymbols();
    if (identity.indexRanges().stream().anyMatch(range -> symbols.contains(range.index()))) {
      throw new UndecidedException("the law depends on an index");
    }
  }
}
