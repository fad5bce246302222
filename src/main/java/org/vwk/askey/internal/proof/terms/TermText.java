package org.vwk.askey.internal.proof.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.syntax.internal.Brackets;

/** Writes certificates in the identity language. */
public record TermText(Symbols symbols) {
  public String of(Combination value) {
    List<String> parts = new ArrayList<>();
    value.terms().forEach((product, coefficient) -> parts.add(of(product, coefficient)));
    return parts.isEmpty() ? "0" : sum(parts);
  }

  public static String sum(List<String> terms) {
    return String.join(" + ", terms).replace(" + -", " - ");
  }

  public String times(Symbolic coefficient, String rest) {
    String text = symbols.field.text(coefficient);
    if (rest.isEmpty()) {
      return text;
    }
    if (text.matches("-?1")) {
      return text.replace("1", "") + rest;
    }
    return (Brackets.isSum(text) ? "(" + text + ")" : text) + "*" + rest;
  }

  private String of(Product product, Symbolic coefficient) {
    List<String> above = new ArrayList<>();
    StringBuilder below = new StringBuilder();
    product.bases().forEach((index, base) -> above.add(power(base, index)));
    for (Map.Entry<Atom, Integer> atom : product.atoms().entrySet()) {
      int times = Math.abs(atom.getValue());
      String text = of(atom.getKey()) + (times == 1 ? "" : "^" + times);
      if (atom.getValue() > 0) {
        above.add(text);
      } else {
        below.append('/').append(text);
      }
    }
    String top = times(coefficient, String.join("*", above));
    return (Brackets.isSum(top) && !below.isEmpty() ? "(" + top + ")" : top) + below;
  }

  private String power(Symbolic base, String exponent) {
    String text = symbols.field.text(base);
    return (text.matches("\\w+") ? text : "(" + text + ")") + "^" + exponent;
  }

  /** A certificate has no atoms of the law. */
  private String of(Atom atom) {
    if (atom instanceof Atom.Power power) {
      return "(" + power(power.base(), "(" + symbols.field.text(power.exponent()) + ")") + ")";
    }
    if (atom instanceof Atom.Series series) {
      String z = symbols.field.text(series.z());
      return series.stride() == 2
          ? "G(%s, %s)".formatted(series.degree(), z)
          : "F(%s, %s, %s, %s)"
              .formatted(series.degree(), list(series.upper()), list(series.lower()), z);
    }
    return "gamma(" + symbols.field.text(symbols.of(((Atom.Gamma) atom).at())) + ")";
  }

  private List<String> list(List<Shifted> parameters) {
    return symbols.of(parameters).stream().map(symbols.field::text).toList();
  }
}
