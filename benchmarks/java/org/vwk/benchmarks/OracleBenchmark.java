package org.vwk.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.vwk.law.Law;
import org.vwk.oracle.Oracle;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;

/** Batches of random queries to degree 30, as a property test asks them. */
@State(Scope.Benchmark)
public class OracleBenchmark {
  private static final int BATCH = 10_000;
  private static final int MAX_DEGREE = 30;
  private static final int PRINT_EVERY = 10;

  @Param("100")
  public int laws;

  private final Random random = new Random(1);
  private final Oracle lasting = Oracle.create();
  private List<Law> population = List.of();

  @Setup
  public void chooseLaws() {
    population = IntStream.range(0, laws).mapToObj(OracleBenchmark::law).toList();
  }

  /** New queries to an oracle that has answered the earlier batches, and cached what it could. */
  @Benchmark
  public double warm() {
    return ask(lasting);
  }

  /** New queries to an oracle that has cached nothing. */
  @Benchmark
  public double fresh() {
    return ask(Oracle.create());
  }

  private double ask(Oracle oracle) {
    return batch().mapToDouble(query -> oracle.answer(query).toDouble()).sum();
  }

  private Stream<Query> batch() {
    return Stream.generate(this::query).limit(BATCH);
  }

  /** Five kinds in turn, of which the mixtures have no closed form. */
  private static Law law(int number) {
    int size = number / 5 + 1;
    String pattern =
        switch (number % 5) {
          case 0 -> "normal(%d/8, 3/2)";
          case 1 -> "gamma(%d/4, 1/2)";
          case 2 -> "beta(%d/4, 5/2)";
          case 3 -> "poisson(%d/4)";
          default -> "mixture(3/4: normal(0, 1), 1/4: normal(%d/16, 2))";
        };
    return Law.parse(String.format(Locale.ROOT, pattern, size));
  }

  private Query query() {
    Law law = population.get(random.nextInt(laws));
    int degree = 1 + random.nextInt(MAX_DEGREE);
    return switch (random.nextInt(7)) {
      case 0 -> Query.moment(law, degree);
      case 1 -> Query.alpha(law, degree);
      case 2 -> Query.beta(law, degree);
      case 3 -> Query.coefficient(law, degree, random.nextInt(degree + 1));
      case 4 -> Query.value(law, degree, random.nextDouble());
      case 5 -> Query.node(law, degree, random.nextInt(degree));
      default -> Query.weight(law, degree, random.nextInt(degree));
    };
  }

  /** Answers one batch, and prints a sample: law, quantity, degree, index or x, and the decimal. */
  public static void main(String[] args) {
    OracleBenchmark benchmark = new OracleBenchmark();
    benchmark.laws = Integer.parseInt(args[0]);
    benchmark.chooseLaws();
    List<Query> queries = benchmark.batch().toList();
    for (int i = 0; i < BATCH; i++) {
      Query query = queries.get(i);
      Object decimal = benchmark.lasting.answer(query).decimal();
      if (i % PRINT_EVERY == 0) {
        Object place =
            query.quantity() == Quantity.VALUE
                ? Double.toString(query.x())
                : query.quantity().isIndexed() ? query.index() : "";
        System.out.printf(
            Locale.ROOT,
            "%s;%s;%d;%s;%s%n",
            query.law(),
            query.quantity(),
            query.degree(),
            place,
            decimal);
      }
    }
  }
}
