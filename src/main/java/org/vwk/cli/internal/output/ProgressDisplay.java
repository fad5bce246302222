package org.vwk.cli.internal.output;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.vwk.identify.Progress;

/** A progress bar on standard error, where a person is watching and the work has lasted a while. */
public final class ProgressDisplay implements Progress, AutoCloseable {
  private static final long QUIET_NANOS = 500_000_000;
  private static final int REDRAW_MILLIS = 200;
  private static final int STEPS = 100;

  private final Terminal terminal;
  private final long showFrom;
  private @Nullable ProgressBar bar;
  private String shownStage = "";
  private long shownDone;

  public ProgressDisplay(Terminal terminal) {
    this(terminal, QUIET_NANOS);
  }

  public ProgressDisplay(Terminal terminal, long quietNanos) {
    this.terminal = terminal;
    this.showFrom = System.nanoTime() + quietNanos;
  }

  @Override
  public void report(String stage, long done, long total) {
    if (!terminal.interactive() || System.nanoTime() - showFrom < 0) {
      return;
    }
    long step = total > 0 ? STEPS * done / total : done >> 20;
    if (bar == null || !stage.equals(shownStage) || done < shownDone) {
      wipe();
      bar =
          new ProgressBarBuilder()
              .setTaskName(total > 0 ? stage : stage + " (MB)")
              .setInitialMax(total > 0 ? STEPS : -1)
              .startsFrom(step, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .setConsumer(
                  new DelegatingProgressBarConsumer(terminal::progress, Terminal.PROGRESS_WIDTH))
              .build();
    }
    shownStage = stage;
    shownDone = done;
    bar.stepTo(step);
  }

  @Override
  public void close() {
    wipe();
  }

  /** Takes the bar away, so that what follows starts on a clean line. */
  public void wipe() {
    if (bar != null) {
      bar.close();
      bar = null;
      terminal.progress("");
    }
  }
}
