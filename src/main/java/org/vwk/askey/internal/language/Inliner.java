package org.vwk.askey.internal.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Expression.Call;
import org.vwk.syntax.internal.Expression.Name;
import org.vwk.syntax.internal.Source;

/**
 * Puts the user's definitions into a formula. Each call in the result has the name and all the
 * arguments, in order, that {@link Vocabulary} gives it.
 *
 * <p>A name is an abbreviation, so what it mentions means what it means where the name stands. A
 * function's parameters, and the indices of its sums, are its own.
 */
public final class Inliner {
  private static final int MOST_NODES = 2_000_000;
  private static final int DEEPEST = 600;

  /**
   * Where a part of a formula stands.
   *
   * @param site the position in the outermost formula, or −1 while that is being read
   * @param arguments what stands for the parameters and the indices of the function around it
   * @param declared the variables that this function declares and cannot rename
   */
  private record Place(
      Source source, int site, Map<String, Expression> arguments, Set<String> declared) {
    int of(int position) {
      return site < 0 ? position : site;
    }

    RefusedException error(Expression at, String message) {
      return source.error(at.position(), message);
    }
  }

  private final Map<String, Definition> definitions;
  private final List<String> open = new ArrayList<>();
  private int nodes;
  private int depth;
  private int renamed;

  public Inliner(Map<String, Definition> definitions) {
    this.definitions = definitions;
  }

  /** For a formula that vwk wrote, which has no definitions. */
  public static ParsedFormula plain(String formula) {
    return new Inliner(Map.of()).inline(ParsedFormula.parse(formula));
  }

  public ParsedFormula inline(ParsedFormula formula) {
    return formula.part(
        inline(formula.expression(), new Place(formula.source(), -1, Map.of(), Set.of())));
  }

  /** Refuses a definition that is malformed. */
  public void check(Definition definition) {
    Map<String, Expression> arguments = new HashMap<>();
    definition.parameters().forEach(name -> arguments.put(name, fresh(name, 0)));
    Place place = new Place(definition.body().source(), 0, Map.of(), Set.of());
    body(definition, definition.body().expression(), place, arguments, Set.of());
  }

  private Expression inline(Expression expression, Place place) {
    count(place.site() < 0 ? 0 : 1);
    if (++depth > DEEPEST) {
      throw new UndecidedException("the definitions pass the limit of " + DEEPEST + " levels");
    }
    Expression inlined;
    if (expression instanceof Name name) {
      inlined = name(name, place);
    } else if (expression instanceof Call call) {
      inlined = call(call, place);
    } else if (expression instanceof Expression.Text) {
      throw place.error(expression, "expected a formula here, and not text in quotes");
    } else if (expression instanceof Expression.Items || expression instanceof Expression.Span) {
      throw place.error(expression, "expected a formula here, and not a list");
    } else {
      inlined = expression.with(inline(expression.parts(), place), place::of);
    }
    depth--;
    return inlined;
  }

  private List<Expression> inline(List<Expression> expressions, Place place) {
    return Lists.map(expressions, expression -> inline(expression, place));
  }

  private Expression name(Name name, Place place) {
    Expression argument = place.arguments().get(name.name());
    if (argument != null) {
      for (String variable : names(argument)) {
        if (place.declared().contains(variable)) {
          throw place.error(
              name,
              "this argument has "
                  + variable
                  + " in it, which the function uses as a variable of its own; rename one, or"
                  + " define a name without parameters");
        }
      }
      return argument;
    }
    Definition defined = definitions.get(name.name());
    int site = place.of(name.position());
    return defined == null
        ? new Name(name.name(), site)
        : body(defined, name, place, place.arguments(), place.declared());
  }

  private Expression body(
      Definition defined,
      Expression use,
      Place place,
      Map<String, Expression> arguments,
      Set<String> declared) {
    if (open.contains(defined.key())) {
      throw place.error(
          use,
          "a definition uses " + defined.name() + " before that is defined: it goes in a circle");
    }
    open.add(defined.key());
    Place inside =
        new Place(defined.body().source(), place.of(use.position()), arguments, declared);
    Expression body = inline(defined.body().expression(), inside);
    open.remove(defined.key());
    return body;
  }

  private Expression call(Call call, Place place) {
    Definition own = definitions.get(call.name() + "(");
    if (own != null) {
      Map<String, Expression> arguments = new HashMap<>();
      inline(Vocabulary.arguments(place.source(), call, own.parameters()), place)
          .forEach(argument -> arguments.put(own.parameters().get(arguments.size()), argument));
      return body(own, call, place, arguments, Set.of());
    }
    List<String> others =
        definitions.values().stream()
            .filter(d -> !d.parameters().isEmpty())
            .map(Definition::name)
            .toList();
    String function = Vocabulary.name(place.source(), call, others);
    int site = place.of(call.position());
    if (List.of("min", "max").contains(function) && call.arguments().size() > 2) {
      return inline(call.parts(), place).stream()
          .reduce((left, right) -> Call.of(function, List.of(left, right), site))
          .orElseThrow();
    }
    List<Expression> arguments =
        Vocabulary.arguments(place.source(), call, Vocabulary.parametersOf(function));
    if (function.equals("diff")) {
      return derivative(arguments, place, site);
    }
    List<Place> places = new ArrayList<>(Collections.nCopies(arguments.size(), place));
    for (Vocabulary.Binder binder : Vocabulary.binders(function)) {
      declare(binder, variable(binder.variable(place.source(), arguments), place, call), places);
    }
    List<Expression> inlined =
        Lists.tabulate(
            arguments.size(), i -> argument(function, i, arguments.get(i), places.get(i)));
    return Call.of(function, inlined, site);
  }

  private String variable(String name, Place place, Expression user) {
    if (definitions.containsKey(name) && !place.arguments().containsKey(name)) {
      throw place.error(user, "'" + name + "' has a definition, so it cannot be a variable here");
    }
    return name;
  }

  private void declare(Vocabulary.Binder binder, String variable, List<Place> places) {
    boolean ownIndex =
        binder.kind() == Vocabulary.Binder.Kind.INDEX && !places.get(0).arguments().isEmpty();
    Expression fresh = ownIndex ? fresh(variable, places.get(0).site()) : null;
    for (int i = 0; i < places.size(); i++) {
      Place outer = places.get(i);
      if (i == binder.place() || binder.reach().contains(i)) {
        Map<String, Expression> arguments = new HashMap<>(outer.arguments());
        Set<String> declared = new HashSet<>(outer.declared());
        if (fresh != null) {
          arguments.put(variable, fresh);
        } else if (!arguments.isEmpty()) {
          arguments.remove(variable);
          // The empty name keeps the mark of being inside a function.
          arguments.put("", new Name("", 0));
          declared.add(variable);
        }
        places.set(i, new Place(outer.source(), outer.site(), arguments, declared));
      }
    }
  }

  private Expression argument(String function, int index, Expression argument, Place place) {
    int site = place.of(argument.position());
    boolean series = (function.equals("hyper") || function.equals("qhyper")) && index < 2;
    if (series || (function.equals("qpochhammer") && index == 0)) {
      boolean listed = argument instanceof Expression.Items;
      return new Expression.Items(
          inline(listed ? argument.parts() : List.of(argument), place), site);
    }
    String word =
        argument instanceof Name name
            ? name.name()
            : argument instanceof Expression.Text text ? text.text() : "";
    if (function.equals("limit") && index == 3 && word.matches("[+-]|above|below|right|left")) {
      return new Expression.Literal(Rational.of(word.matches("-|below|left") ? -1 : 1), site);
    }
    return inline(argument, place);
  }

  /** A derivative in a parameter is taken at the argument, with the other arguments fixed. */
  private Expression derivative(List<Expression> arguments, Place place, int site) {
    Expression declared = arguments.get(1);
    String variable = variable(Vocabulary.variable(place.source(), declared), place, declared);
    Expression point = place.arguments().get(variable);
    if (point == null
        || (point instanceof Name same
            && same.name().equals(variable)
            && place.arguments().values().stream().filter(a -> names(a).contains(variable)).count()
                == 1)) {
      return Call.of("diff", inline(arguments, place), site);
    }
    Expression fresh = fresh(variable, site);
    Map<String, Expression> varied = new HashMap<>(place.arguments());
    varied.put(variable, fresh);
    Place inside = new Place(place.source(), site, varied, place.declared());
    Expression slope = Call.of("diff", inline(arguments, inside), site);
    return Call.of("at", List.of(slope, fresh, inline(declared, place)), site);
  }

  /** A name that no user can type. */
  private Name fresh(String name, int site) {
    return new Name(name + "'" + ++renamed, site);
  }

  private Set<String> names(Expression expression) {
    Set<String> names = new HashSet<>();
    List<Expression> left = new ArrayList<>(List.of(expression));
    while (!left.isEmpty()) {
      count(1);
      Expression next = left.remove(left.size() - 1);
      left.addAll(next.parts());
      if (next instanceof Name name) {
        names.add(name.name());
      }
    }
    return names;
  }

  private void count(int more) {
    nodes += more;
    if (nodes > MOST_NODES) {
      throw new UndecidedException("the definitions pass the limit of " + MOST_NODES + " terms");
    }
  }
}
