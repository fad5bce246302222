package org.vwk.law.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Expression.Argument;
import org.vwk.syntax.internal.ScalarReader;
import org.vwk.syntax.internal.Source;

/** Matches the arguments of a call to what the law expects. */
public record LawArguments(Source source, Expression.Call call) {
  /** The arguments in the order of the parameters, of which the first few are required. */
  public List<Expression> bind(List<String> parameters, int required) {
    String usage = name() + "(" + String.join(", ", parameters) + ")";
    List<String> lowerCase =
        parameters.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    Map<Integer, Expression> bound = new HashMap<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Argument argument = call.arguments().get(i);
      Expression.Name label = argument.name();
      int position = label == null ? argument.value().position() : label.position();
      int slot = label == null ? i : lowerCase.indexOf(label.name().toLowerCase(Locale.ROOT));
      if (argument.key() != null) {
        throw source.error(
            argument.key().position(),
            "unexpected ':' in " + usage + "; to name an argument, use '='");
      }
      if (label != null && slot < 0) {
        throw source.unknown(position, "parameter of " + usage + ":", label.name(), parameters);
      }
      if (slot >= parameters.size()) {
        throw source.error(
            position, "too many arguments for " + usage + "; a decimal takes a point, as in 0.5");
      }
      if (bound.put(slot, argument.value()) != null) {
        throw source.error(position, "'" + parameters.get(slot) + "' is given twice in " + usage);
      }
    }
    List<Expression> ordered = new ArrayList<>();
    for (int slot = 0; slot < Math.max(required, bound.size()); slot++) {
      Expression value = bound.get(slot);
      if (value == null) {
        throw source.error(
            call.position(), usage + " lacks its argument '" + parameters.get(slot) + "'");
      }
      ordered.add(value);
    }
    return ordered;
  }

  /** The arguments of a named law, with the defaults of those that are left out. */
  public List<Scalar> numbersOf(NamedLaw law) {
    List<String> names = law.parameterNames();
    List<Scalar> defaults = law.defaults();
    int required = names.size() - defaults.size();
    List<Scalar> numbers =
        new ArrayList<>(
            bind(names, required).stream().map(new ScalarReader(source)::read).toList());
    numbers.addAll(defaults.subList(numbers.size() - required, defaults.size()));
    return numbers;
  }

  public boolean hasKeys() {
    return call.arguments().stream().anyMatch(argument -> argument.key() != null);
  }

  /** The keys of {@code key: value} pairs; the form says how an entry should look. */
  public List<Expression> keys(String form) {
    List<Expression> keys = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      if (argument.key() == null) {
        throw source.error(argument.value().position(), name() + ": each entry must be " + form);
      }
      keys.add(argument.key());
    }
    return keys;
  }

  /** The values of a list of any length, with keys or without. */
  public List<Expression> values(boolean keyed) {
    for (Argument argument : call.arguments()) {
      if (argument.name() != null || (!keyed && argument.key() != null)) {
        throw source.error(argument.value().position(), name() + ": its entries take no names");
      }
    }
    return call.arguments().stream().map(Argument::value).toList();
  }

  public String name() {
    return call.name().toLowerCase(Locale.ROOT);
  }
}
