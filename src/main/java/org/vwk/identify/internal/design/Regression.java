package org.vwk.identify.internal.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.samples.Passes;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.syntax.Scalar;

/**
 * The rows of a series as a regression on products of polynomials. A position that ends no whole
 * lag window stays in its block as a row of zeros, so gaps need no case of their own.
 */
public final class Regression<T, V> {
  /**
   * Means over the rows.
   *
   * @param meanSquare of the residual
   * @param neighbours of the residual times the one before it
   */
  public record ResidualMeans<T>(T meanSquare, T neighbours) {}

  public final ColumnArithmetic<T, V> columns;
  public final Arithmetic<T> field;
  public final Recording series;
  public final VolterraTerms terms;
  public final TermBasis<T> design;
  public final Passes passes;
  public final BitSet rows;
  public final int count;

  /** What is taken from the output before it is fitted. */
  public final Scalar outputCentre;

  private final BitSet present;
  private final List<ColumnArithmetic.Reader<V>> readers;
  private final ColumnArithmetic.Reader<V> outputs;

  public Regression(
      ColumnArithmetic<T, V> columns,
      Recording series,
      TermBasis<T> design,
      Scalar outputCentre,
      Passes passes) {
    this.columns = columns;
    this.field = columns.field();
    this.series = series;
    this.terms = design.terms();
    this.design = design;
    this.passes = passes;
    this.rows = series.requireWindows(terms.memory());
    this.count = rows.cardinality();
    this.outputCentre = outputCentre;
    this.present = new BitSet(series.size());
    present.set(0, series.size());
    this.readers =
        Lists.tabulate(
            design.byInput().size(),
            i -> columns.reader(series.input(i), design.byInput().get(i).centre()));
    this.outputs = columns.reader(series.output().samples(), outputCentre);
  }

  /** The same regression on other rows. */
  public Regression<T, V> over(Recording other) {
    return new Regression<>(columns, other, design, outputCentre, passes);
  }

  /** The mean over the rows of the numbers that each block yields. */
  public List<T> means(String stage, Function<Block, Supplier<List<T>>> summands) {
    return means(stage, 0, summands);
  }

  public ResidualMeans<T> residualMeans(List<T> coefficients) {
    List<T> means =
        means(
            "residuals",
            1,
            block -> {
              V residuals = columns.zeros(block.length);
              return () -> {
                block.residuals(coefficients, residuals);
                return columns.overlaps(residuals, 1);
              };
            });
    return new ResidualMeans<>(means.get(0), means.get(1));
  }

  /** Each block repeats that many positions of the one before. */
  private List<T> means(String stage, int overlap, Function<Block, Supplier<List<T>>> summands) {
    List<T> sums =
        passes.sum(
            field,
            stage,
            series.size(),
            length -> {
              Block block = new Block(length + overlap);
              Supplier<List<T>> summand = summands.apply(block);
              return from -> {
                block.load(from - overlap);
                return summand.get();
              };
            });
    T rowCount = field.of(count);
    return sums.stream().map(sum -> field.divide(sum, rowCount)).toList();
  }

  public String name(int position) {
    return terms.names(series.inputNames()).get(position);
  }

  /** One thread's columns for consecutive positions. */
  public final class Block {
    public final int length;

    /** 1 in a row, and otherwise 0; a caller may multiply it by weights. */
    public final V mask;

    /** Each centered input, starting one window earlier than the block, and its polynomials. */
    public final List<V> inputs;

    public final List<List<V>> polynomials;

    private final V output;
    private final List<List<V>> byVariable = new ArrayList<>();
    private final List<V> prefixes;
    private int start;

    public Block(int length) {
      int reach = terms.memory() - 1;
      this.length = length;
      this.inputs = columns.zeros(readers.size(), length + reach);
      this.polynomials =
          design.byInput().stream()
              .map(own -> columns.zeros(own.degree() + 1, length + reach))
              .toList();
      this.output = columns.zeros(length);
      this.prefixes = columns.zeros(Math.min(terms.degree(), terms.variables().size()) + 1, length);
      this.mask = prefixes.get(0);
      for (VolterraTerms.Lagged variable : terms.variables()) {
        byVariable.add(columns.zeros(terms.highestPower(variable.input()), length));
      }
    }

    public void load(int from) {
      int reach = terms.memory() - 1;
      start = from;
      for (int i = 0; i < inputs.size(); i++) {
        readers.get(i).read(from - reach, inputs.get(i));
        columns.indicate(present, from - reach, polynomials.get(i).get(0));
        design.byInput().get(i).evaluate(columns, inputs.get(i), polynomials.get(i));
      }
      columns.indicate(rows, from, mask);
      for (int i = 0; i < byVariable.size(); i++) {
        VolterraTerms.Lagged variable = terms.variables().get(i);
        for (int k = 1; k <= byVariable.get(i).size(); k++) {
          columns.window(
              polynomials.get(variable.input()).get(k),
              reach - variable.lag(),
              byVariable.get(i).get(k - 1));
        }
      }
    }

    public int start() {
      return start;
    }

    /** The centered output, times the mask. */
    public V output() {
      outputs.read(start, output);
      columns.multiply(mask, output, output);
      return output;
    }

    /** Shows each term's column, times the mask, at one product apiece. It must not be changed. */
    public void forEachTerm(ObjIntConsumer<V> visitor) {
      visitor.accept(mask, 0);
      for (VolterraTerms.Node node : terms.nodes()) {
        V product = prefixes.get(node.depth());
        columns.multiply(
            prefixes.get(node.depth() - 1),
            byVariable.get(node.variable()).get(node.power() - 1),
            product);
        visitor.accept(product, node.position());
      }
    }

    void fitted(List<T> coefficients, V into) {
      columns.scale(field.zero(), mask, into);
      forEachTerm(
          (term, position) -> {
            if (position > 0) {
              columns.addScaled(into, coefficients.get(position), term);
            }
          });
      // Last, so that a large constant is rounded once.
      columns.addScaled(into, coefficients.get(0), mask);
    }

    public void residuals(List<T> coefficients, V into) {
      fitted(coefficients, into);
      columns.scale(field.of(-1), into, into);
      columns.addScaled(into, field.one(), output());
    }
  }
}
