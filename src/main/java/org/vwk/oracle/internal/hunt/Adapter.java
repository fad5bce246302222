package org.vwk.oracle.internal.hunt;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.Reply;
import org.vwk.syntax.internal.Source;

/** A program that speaks the line protocol. It is started when needed, and again after a fault. */
public final class Adapter implements AutoCloseable {
  /** What a hang costs, in ordinary queries. It takes a timeout, and a crash takes a restart. */
  static final int HANG_COST = 500;

  private static final int RESTART_COST = 85;
  private static final int MOST_ERROR_LINES = 100;
  private static final Duration SETTLING = Duration.ofMillis(50);

  private final List<String> command;
  private final Protocol protocol;
  private final Duration patience;
  private final Consumer<String> errors;
  private final Set<String> errorsShown = new HashSet<>();
  private @Nullable Child child;
  private String lastRequest = "";
  private boolean starts;

  /** Each different line of its standard error is passed on, up to a limit, from another thread. */
  public Adapter(
      List<String> command, Protocol protocol, Duration patience, Consumer<String> errors) {
    this.command = List.copyOf(command);
    this.protocol = protocol;
    this.patience = patience;
    this.errors = errors;
  }

  static int cost(Reply reply) {
    return reply.kind() == Reply.Kind.HANG ? HANG_COST : reply.isFault() ? RESTART_COST : 1;
  }

  /** Refuses a program that cannot start, and one whose replies cannot be matched to queries. */
  Reply ask(Query query, int digits) {
    try {
      long begun = System.nanoTime();
      if (child == null) {
        child = new Child(command, this::show);
      } else {
        requireInStep(child, Duration.ZERO);
      }
      lastRequest = protocol.line(query);
      Reply reply = child.ask(lastRequest, patience, digits);
      Duration took = Duration.ofNanos(System.nanoTime() - begun);
      if (reply.isFault()) {
        child.close();
        child = null;
      }
      if (!starts && reply.kind() == Reply.Kind.CRASH) {
        requireStart(Duration.ofNanos(System.nanoTime() - begun));
      }
      starts |= reply.kind() != Reply.Kind.HANG;
      return reply.after(took);
    } catch (InterruptedException interrupted) {
      throw Interruption.cancelled();
    }
  }

  /** A missing script or library makes its interpreter fail, though it is asked nothing. */
  private void requireStart(Duration crashed) throws InterruptedException {
    try (Child idle = new Child(command, this::show)) {
      Optional<String> failure = idle.failureWithin(crashed.multipliedBy(2).plusMillis(500));
      if (failure.isPresent()) {
        throw new RefusedException(
            "cannot run " + Source.quote(String.join(" ", command)) + ": " + failure.get());
      }
    }
  }

  private void requireInStep(Child running, Duration wait) throws InterruptedException {
    Optional<String> extra = running.unaskedLine(wait);
    if (extra.isPresent()) {
      throw new RefusedException(
          "the program's replies are out of step with the queries: it printed "
              + Source.quote(extra.get())
              + " as an extra line, at or before the query "
              + lastRequest
              + "; print one line for each query, and all else on standard error");
    }
  }

  private synchronized void show(String line) {
    if (errorsShown.size() <= MOST_ERROR_LINES && errorsShown.add(line)) {
      errors.accept(errorsShown.size() > MOST_ERROR_LINES ? "(further lines are left out)" : line);
    }
  }

  /** Ends this run of the program, if it has nothing more to say; the next query starts another. */
  void stop() {
    try (Child last = child) {
      child = null;
      if (last != null) {
        requireInStep(last, SETTLING);
        last.finish();
      }
    } catch (InterruptedException interrupted) {
      throw Interruption.cancelled();
    }
  }

  @Override
  public void close() {
    if (child != null) {
      child.close();
    }
  }
}
