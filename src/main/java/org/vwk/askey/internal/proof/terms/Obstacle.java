package org.vwk.askey.internal.proof.terms;

/** Why a step cannot be taken on a region as it stands. It never means that a claim is false. */
public sealed class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** One that no division into cases removes. */
  public Obstacle(String reason) {
    super(reason, null, false, false);
  }

  /** The step depends on whether a form is negative. */
  public static final class Sign extends Obstacle {
    private static final long serialVersionUID = 1;

    public final transient Linear form;

    public Sign(Linear form) {
      super("a sign is not settled");
      this.form = form;
    }
  }

  /** The step depends on the remainder of an index. */
  public static final class Residue extends Obstacle {
    private static final long serialVersionUID = 1;

    public final String index;
    public final long modulus;

    Residue(String index, long modulus) {
      super("it depends on the remainder of " + index + " modulo " + modulus);
      this.index = index;
      this.modulus = modulus;
    }
  }
}
