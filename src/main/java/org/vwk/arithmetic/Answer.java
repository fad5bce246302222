package org.vwk.arithmetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.Rounded;

/** The numbers of a {@link Computation} by name, and what their digits are worth. Immutable. */
public final class Answer {
  private final Map<String, List<List<Value>>> rows;
  private final Guarantee guarantee;
  private final List<String> notes;
  private final List<String> symbols;
  private final List<String> conditions;

  private Answer(
      Map<String, List<List<Value>>> rows,
      Guarantee guarantee,
      List<String> notes,
      List<String> symbols,
      List<String> conditions) {
    this.rows = rows;
    this.guarantee = guarantee;
    this.notes = notes;
    this.symbols = symbols;
    this.conditions = conditions;
  }

  /** The values, in the order in which they were put, take the names and rows of the layout. */
  static Answer of(Results<?> layout, List<Value> values, Guarantee guarantee) {
    Map<String, List<List<Value>>> rows = new LinkedHashMap<>();
    int start = 0;
    for (Results.Row<?> row : layout.rows()) {
      int end = start + row.values().size();
      rows.computeIfAbsent(row.name(), name -> new ArrayList<>())
          .add(Collections.unmodifiableList(values.subList(start, end)));
      start = end;
    }
    return new Answer(rows, guarantee, List.of(), List.of(), List.of());
  }

  /** One row for each name, as a view. */
  static Answer of(Map<String, List<Rounded>> numbers, Guarantee guarantee) {
    Map<String, List<List<Value>>> rows = new LinkedHashMap<>();
    numbers.forEach(
        (name, row) ->
            rows.put(name, List.of(Lists.view(row.size(), i -> Value.inexact(row.get(i))))));
    return new Answer(rows, guarantee, List.of(), List.of(), List.of());
  }

  Answer withNote(String note) {
    return new Answer(rows, guarantee, Lists.concat(notes, List.of(note)), symbols, conditions);
  }

  Answer inSymbols(List<String> names, List<String> assumed) {
    return new Answer(
        rows, guarantee, notes, names.stream().sorted().toList(), List.copyOf(assumed));
  }

  /** The symbols that the computation met, in alphabetical order. */
  public List<String> symbols() {
    return symbols;
  }

  /** The values hold where the symbols meet these, such as {@code p < 1} and {@code c != 0}. */
  public List<String> conditions() {
    return conditions;
  }

  /** The backend that ran: {@code exact}, {@code mp} or {@code double}. */
  public String backend() {
    return switch (guarantee) {
      case EXACT -> "exact";
      case CORRECTLY_ROUNDED, ESTIMATED -> "mp";
      case NONE -> "double";
    };
  }

  public Guarantee guarantee() {
    return guarantee;
  }

  /** What the user should know, such as why the backend was changed. */
  public List<String> notes() {
    return notes;
  }

  /** The names, in the order in which they were put. */
  public List<String> names() {
    return List.copyOf(rows.keySet());
  }

  public List<List<Value>> rows(String name) {
    List<List<Value>> found = rows.get(name);
    if (found == null) {
      throw new RefusedException("this answer has no '" + name + "'; it has " + names());
    }
    return List.copyOf(found);
  }

  /** All the values of that name, row after row. */
  public List<Value> values(String name) {
    List<List<Value>> all = rows(name);
    return all.size() == 1 ? all.get(0) : all.stream().flatMap(List::stream).toList();
  }

  /** The first, and usually the only, value of that name. */
  public Value value(String name) {
    return rows(name).get(0).get(0);
  }

  @Override
  public String toString() {
    return rows + " (" + guarantee + ")";
  }
}
