package org.vwk.identify.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.identify.Variable;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.volterra.MultiIndex;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.internal.TensorPower;

/**
 * The terms of a Volterra polynomial, laid out for loops over many rows. Its variables go by input,
 * and then by lag. Immutable.
 */
public final class VolterraTerms {
  /** An input, by its position, that many samples back. */
  public record Lagged(int input, int lag) {}

  /**
   * The term at that position is the last one of the depth before, times one variable's polynomial.
   */
  record Node(int position, int depth, int variable, int power) {}

  private final List<List<Integer>> lags;
  private final List<Integer> highestPowers;
  private final List<Lagged> variables = new ArrayList<>();
  private final int memory;
  private final MultiIndices indices;
  private final List<Node> nodes = new ArrayList<>();
  private final TensorPower tensor;

  /** For each input, its ascending lags and its highest power, which is at most the degree. */
  public VolterraTerms(int degree, List<List<Integer>> lags, List<Integer> highestPowers) {
    this.lags = lags;
    this.highestPowers = highestPowers;
    for (int input = 0; input < lags.size(); input++) {
      for (int lag : lags.get(input)) {
        variables.add(new Lagged(input, lag));
      }
    }
    this.memory = memoryOf(lags);
    this.indices = MultiIndices.limitedTo(degree, perVariable(highestPowers));
    this.tensor = new TensorPower(indices);
    descend(indices.get(0), 0, 1);
  }

  /** Of one input, with every lag from 0 and every power. */
  public static VolterraTerms of(int degree, int memory) {
    return new VolterraTerms(
        degree, List.of(IntStream.range(0, memory).boxed().toList()), List.of(degree));
  }

  /** The length of a window that holds all these lags. */
  public static int memoryOf(List<List<Integer>> lags) {
    return 1 + lags.stream().mapToInt(own -> own.get(own.size() - 1)).max().orElseThrow();
  }

  private void descend(MultiIndex prefix, int first, int depth) {
    int spare = degree() - prefix.degree();
    for (int variable = first; spare > 0 && variable < variables.size(); variable++) {
      for (int power = 1; power <= Math.min(spare, indices.highestPower(variable)); power++) {
        MultiIndex term = prefix.withExponent(variable, power);
        nodes.add(new Node(indices.indexOf(term), depth, variable, power));
        descend(term, variable + 1, depth + 1);
      }
    }
  }

  public MultiIndices indices() {
    return indices;
  }

  public int size() {
    return indices.size();
  }

  /** The length of a window: one more than the oldest lag. */
  public int memory() {
    return memory;
  }

  public int degree() {
    return indices.degree();
  }

  public List<Lagged> variables() {
    return variables;
  }

  /** By input. */
  public List<List<Integer>> lags() {
    return lags;
  }

  /** By input. */
  public List<Integer> highestPowers() {
    return highestPowers;
  }

  public int highestPower(int input) {
    return highestPowers.get(input);
  }

  /**
   * Whether the degree and the memory say all: one input, with every lag from 0 and every power.
   */
  public boolean isPlain() {
    return lags.size() == 1 && variables.size() == memory && highestPower(0) == degree();
  }

  /** The variables under the inputs' names. An input with only a number is u, or u1, u2, …. */
  public List<Variable> named(List<String> inputs) {
    List<String> symbols =
        inputs.stream()
            .map(name -> name.matches("[0-9]+") ? "u" + (inputs.size() > 1 ? name : "") : name)
            .toList();
    return variables.stream()
        .map(each -> new Variable(symbols.get(each.input()), each.lag()))
        .toList();
  }

  /** The terms under the inputs' names. */
  public List<String> names(List<String> inputs) {
    List<Variable> named = named(inputs);
    return indices.stream().map(index -> index.monomialIn(i -> named.get(i).toString())).toList();
  }

  /** Each input's entry, once for each of its lags. */
  public <E> List<E> perVariable(List<E> byInput) {
    return variables.stream().map(each -> byInput.get(each.input())).toList();
  }

  /**
   * Every term but the constant, depth first, so that each shares its prefix with the one before.
   */
  List<Node> nodes() {
    return nodes;
  }

  public List<TensorPower.Fibre> fibres() {
    return tensor.fibres();
  }

  /** Coefficients in a new basis; row k of an input's triangle gives its old polynomial k in it. */
  public <T> List<T> convert(
      Arithmetic<T> field, List<List<List<T>>> triangles, List<T> coefficients) {
    return tensor.transposeTimes(field, perVariable(triangles)::get, coefficients);
  }

  /** The same for a column of each term's coefficients, in place. */
  public <T, V> void convertColumns(
      ColumnArithmetic<T, V> columns, List<List<List<T>>> triangles, List<V> byTerm) {
    tensor.transposeTimes(
        perVariable(triangles)::get,
        (target, factor, source) -> {
          if (target == source) {
            columns.scale(factor, byTerm.get(source), byTerm.get(target));
          } else {
            columns.addScaled(byTerm.get(target), factor, byTerm.get(source));
          }
        });
  }
}
