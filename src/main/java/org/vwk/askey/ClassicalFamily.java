package org.vwk.askey;

import java.util.List;
import java.util.Locale;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.askey.internal.formal.Complex;
import org.vwk.askey.internal.formal.ComplexArithmetic;
import org.vwk.syntax.Scalar;

/**
 * The families of the Askey scheme, in the normalisation of Koekoek, Lesky and Swarttouw. They are
 * summed from their hypergeometric series, and share no code with any law's recurrence.
 */
public enum ClassicalFamily {
  /** The physicists' H<sub>n</sub>. */
  HERMITE("", "(2*x)^n*hyper([-n/2, (1 - n)/2], [], -4/(2*x)^2)"),
  /** The probabilists' He<sub>n</sub>. */
  HERMITE_E("", "x^n*hyper([-n/2, (1 - n)/2], [], -2/x^2)"),
  LAGUERRE("alpha", "pochhammer(alpha + 1, n)/n!*hyper([-n], [alpha + 1], x)"),
  LEGENDRE("", "hyper([-n, n + 1], [1], (1 - x)/2)"),
  JACOBI(
      "alpha beta",
      "pochhammer(alpha + 1, n)/n!*hyper([-n, n + alpha + beta + 1], [alpha + 1], (1 - x)/2)"),
  KRAWTCHOUK("p N", "hyper([-n, -x], [-N], 1/p)"),
  CHARLIER("a", "hyper([-n, -x], [], -1/a)"),
  MEIXNER("beta c", "hyper([-n, -x], [beta], 1 - 1/c)"),
  HAHN("alpha beta N", "hyper([-n, n + alpha + beta + 1, -x], [alpha + 1, -N], 1)"),
  /** R<sub>n</sub>(λ(x)) with λ(x) = x(x + γ + δ + 1): the argument is x, and not λ. */
  DUAL_HAHN("gamma delta N", "hyper([-n, -x, x + gamma + delta + 1], [gamma + 1, -N], 1)"),
  /** R<sub>n</sub>(λ(x)) with λ(x) = x(x + γ + δ + 1): the argument is x, and not λ. */
  RACAH(
      "alpha beta gamma delta",
      "hyper([-n, n + alpha + beta + 1, -x, x + gamma + delta + 1],"
          + " [alpha + 1, beta + delta + 1, gamma + 1], 1)"),
  GEGENBAUER(
      "lambda",
      "pochhammer(lambda, n)/n!*(2*x)^n*hyper([-n/2, (1 - n)/2], [1 - lambda - n], 4/(2*x)^2)"),
  CHEBYSHEV_T("", "hyper([-n, n], [1/2], (1 - x)/2)"),
  CHEBYSHEV_U("", "(n + 1)*hyper([-n, n + 2], [3/2], (1 - x)/2)"),
  /** W<sub>n</sub>(x²): the argument is x, and not its square. */
  WILSON(
      "a b c d",
      "pochhammer(a + b, n)*pochhammer(a + c, n)*pochhammer(a + d, n)"
          + "*hyper([-n, n + a + b + c + d - 1, complex(a, x), complex(a, -x)],"
          + " [a + b, a + c, a + d], 1)"),
  /** S<sub>n</sub>(x²): the argument is x, and not its square. */
  CONTINUOUS_DUAL_HAHN(
      "a b c",
      "pochhammer(a + b, n)*pochhammer(a + c, n)"
          + "*hyper([-n, complex(a, x), complex(a, -x)], [a + b, a + c], 1)"),
  /** With a = a1 + i·a2 and b = b1 + i·b2, and their conjugates for c and d. */
  CONTINUOUS_HAHN(
      "a1 a2 b1 b2",
      "complex(0, 1)^n*pochhammer(2*a1, n)*pochhammer(complex(a1 + b1, a2 - b2), n)/n!"
          + "*hyper([-n, n + 2*(a1 + b1) - 1, complex(a1, a2 + x)],"
          + " [2*a1, complex(a1 + b1, a2 - b2)], 1)"),
  MEIXNER_POLLACZEK(
      "lambda phi",
      "pochhammer(2*lambda, n)/n!*complex(cos(phi), sin(phi))^n*hyper([-n, complex(lambda, x)],"
          + " [2*lambda], complex(0, 2*sin(phi))/complex(cos(phi), sin(phi)))"),
  /** Coding theory's K<sub>n</sub>(x), for words of length N over q letters. */
  KRAVCHUK("N q", "pochhammer(-N, n)/n!*(1 - q)^n*hyper([-n, -x], [-N], -q/(1 - q))");

  private static final int MAX_DEGREE = 1000;

  private final String parameters;
  private final String definition;

  ClassicalFamily(String parameters, String definition) {
    this.parameters = parameters;
    this.definition = definition;
  }

  /** In the identity language, with the degree n and the argument x. */
  String definition() {
    return definition;
  }

  /** The names of the parameters, in their order. */
  public List<String> parameters() {
    return parameters.isEmpty() ? List.of() : List.of(parameters.split(" ", -1));
  }

  /**
   * The polynomial of a degree from 0 to 1,000 at x. A removable singularity in the parameters
   * gives the limit, and a pole throws {@link RefusedException}. The series cancels heavily, so in
   * doubles run {@link #at} on a backend, which checks the digits.
   */
  public <T> T value(Arithmetic<T> arithmetic, int degree, T x, List<T> parameterValues) {
    if (parameterValues.size() != parameters().size()) {
      throw new RefusedException(this + " takes the parameters " + parameters());
    }
    ComplexArithmetic<T> complex = new ComplexArithmetic<>(arithmetic);
    List<Complex<T>> arguments = Lists.map(Lists.concat(List.of(x), parameterValues), Complex::of);
    return new HypergeometricSum<>(complex, this, degree, arguments, complex::apply).sum().real();
  }

  static void requireDegree(int degree) {
    if (degree < 0 || degree > MAX_DEGREE) {
      throw new DegreeLimitException(
          "the degree must be from 0 to " + MAX_DEGREE + ", not " + degree);
    }
  }

  /** Yields {@code value}, for a backend to run. The point and the parameters may be symbolic. */
  public Computation at(int degree, Scalar x, Scalar... parameterValues) {
    return new Evaluation(this, degree, x, List.of(parameterValues));
  }

  /** The name in the identity language, such as {@code dual_hahn}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private record Evaluation(ClassicalFamily family, int degree, Scalar x, List<Scalar> parameters)
      implements Computation {
    @Override
    public <T> void run(Arithmetic<T> field, Results<T> results) {
      List<T> values = parameters.stream().map(parameter -> parameter.in(field)).toList();
      results.put("value", family.value(field, degree, x.in(field), values));
    }
  }
}
