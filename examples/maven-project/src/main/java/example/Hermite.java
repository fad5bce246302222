package example;

/** This project's own polynomial code, which its tests hold against vwk. */
public final class Hermite {
  private Hermite() {}

  /** The orthonormal polynomial of the standard normal law. */
  public static double orthonormal(int degree, double x) {
    double previous = 0;
    double current = 1;
    for (int k = 0; k < degree; k++) {
      double next = (x * current - Math.sqrt(k) * previous) / Math.sqrt(k + 1);
      previous = current;
      current = next;
    }
    return current;
  }
}
