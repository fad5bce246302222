package org.vwk.askey.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vwk.askey.internal.language.Range;
import org.vwk.askey.internal.proof.checker.Checker;
import org.vwk.askey.internal.proof.checker.Derivation;
import org.vwk.askey.internal.proof.checker.Goal;
import org.vwk.askey.internal.proof.checker.Statement;
import org.vwk.askey.internal.proof.checker.Step;
import org.vwk.askey.internal.proof.search.Search;
import org.vwk.askey.internal.proof.terms.Combination;
import org.vwk.askey.internal.proof.terms.Forms;
import org.vwk.askey.internal.proof.terms.IndexForm;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.askey.internal.proof.terms.Region;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.Source;

/** Forged steps, of the kinds that have misled other provers. */
class CheckerTest {
  private static final Linear N = Linear.of("n");
  private static final Goal FROM_ONE =
      new Goal(List.of("n"), Region.EVERYWHERE.and(N.plus(-1)), Map.of("n", N), null);

  private final Forms forms = Prover.forms(statement("0 == 0"), 5);

  private static Statement statement(String text) {
    List<Expression> sides = Parser.equation(new Source(text));
    return new Statement(sides.get(0), sides.get(1), List.of(Range.parse("n=0..inf")), null);
  }

  private Checker checker(String text) {
    return new Checker(statement(text), forms);
  }

  private Step induction(String... coefficients) {
    return new Step.Induction(
        "n", Stream.of(coefficients).map(c -> Scalar.parse(c).in(forms.symbols.field)).toList());
  }

  private Combination term(String text) {
    return forms.terms.of(Scalar.parse(text).in(forms.symbols.field));
  }

  private Derivation found(String text) {
    return new Search(statement(text), forms, any -> {}).find();
  }

  @Test
  void theProofOfOneStatementIsNoProofOfAnother() {
    Derivation proof = found("sum(k, 0, n, choose(n, k)) == 2^n");
    checker("sum(k, 0, n, choose(n, k)) == 2^n").verify(proof, (goal, step) -> {});
    for (String other :
        List.of(
            "sum(k, 0, n, choose(n, k)) == 2^(n + 1)",
            "sum(k, 0, n - 1, choose(n, k)) == 2^n",
            "sum(k, 0, n, choose(n, k)) == 2^n + choose(n, 60)")) {
      assertThatThrownBy(() -> checker(other).verify(proof, (goal, step) -> {}))
          .isInstanceOf(Obstacle.class);
    }
  }

  @Test
  void aGoalCannotBeLeftOut() {
    Derivation reduce = new Derivation(new Step.Reduce(), List.of());
    assertThatThrownBy(
            () ->
                checker("n == n")
                    .verify(new Derivation(new Step.Split(N), List.of(reduce)), (goal, step) -> {}))
        .hasMessage("a goal is left without a proof");
  }

  @Test
  void aRecurrenceIsNotUsedAcrossAWholeRootOfItsLeadingCoefficient() {
    Checker checker = checker("n == n");
    assertThat(checker.apply(FROM_ONE, induction("n", "2*n - 119"))).hasSize(2);
    assertThat(checker.apply(FROM_ONE, induction("n", "n^2 - 3601"))).hasSize(2);
    for (String leading : List.of("n - 59", "n^2 - 3600", "a*(n - 59) + n^2 - 59^2", "0")) {
      assertThatThrownBy(() -> checker.apply(FROM_ONE, induction("n", leading)))
          .isInstanceOf(Obstacle.class);
    }
    assertThatThrownBy(() -> checker.apply(FROM_ONE, induction("1/(n - 59)", "1")))
        .isInstanceOf(Obstacle.class);
  }

  @Test
  void anInductionHasAsManyFirstCasesAsItsOrder() {
    Region first = checker("n == n").apply(FROM_ONE, induction("1", "1", "1")).get(0).region();
    assertThat(first.constraints()).containsExactly(N.plus(-1), N.times(-1).plus(2));
  }

  @Test
  void theEndsOfATelescopingSumRemain() {
    Checker checker = checker("sum(k, 0, n, 1) == 0");
    Goal telescoped = checker.apply(FROM_ONE, new Step.Telescope(0, term("k"))).get(0);
    assertThat(checker.apply(telescoped, new Step.Reduce()).get(0).form())
        .isEqualTo(IndexForm.of(term("n + 1")));
  }

  @Test
  void aCertificateIsNotUsedAtItsPoles() {
    Goal far = new Goal(List.of("n"), Region.EVERYWHERE.and(N.plus(-9)), Map.of("n", N), null);
    IndexForm form =
        checker("sum(k, 0, n, 1) == 0")
            .apply(far, new Step.Telescope(0, term("1/(k - 3)")))
            .get(0)
            .form();
    assertThat(Objects.requireNonNull(form).sums())
        .singleElement()
        .satisfies(sum -> assertThat(sum.from()).isEqualTo(Linear.of(4)));
  }

  @Test
  void anIndexIsEliminatedOnlyWhereItIsFixed() {
    assertThatThrownBy(
            () -> checker("n == 1").apply(FROM_ONE, new Step.Eliminate("n", Linear.of(1))))
        .hasMessage("an index is not fixed by the others");
  }
}
