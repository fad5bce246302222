package org.vwk.table.internal.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vwk.arithmetic.RefusedException;
import org.vwk.table.DecimalMark;
import org.vwk.table.Separator;

/** Finds the separator, and with it the layout, from a file's first lines. */
final class SeparatorSearch {
  static final int LINES_EXAMINED = 1000;

  /** Only the last of those lines vote: they are the furthest from any title. */
  private static final int VOTERS = 30;

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*+");
  private static final Pattern MARKUP =
      Pattern.compile("\\s*+(?:\\{\\s*+(?:\".*)?|\\[\\s*+(?:[\\[{].*)?|<[?!a-z].*>\\s*+)");

  private record Vote(Separator separator, Line line) {
    boolean spacesSeparateValues() {
      return separator == Separator.SPACE && line.width() > 1 && line.countOf(CellKind.TEXT) == 0;
    }
  }

  private final String file;
  private final String[] lines;
  private final Settled options;

  private SeparatorSearch(String file, String[] lines, Settled options) {
    this.file = file;
    this.lines = lines;
    this.options = options;
  }

  static Layout layoutOf(DecodedText text, Settled options) {
    long header = options.headerLine == null ? 0 : options.headerLine;
    String[] lines = text.firstLines((int) Math.min(header + LINES_EXAMINED, 100 * LINES_EXAMINED));
    return new SeparatorSearch(text.name, lines, options).layout();
  }

  private Layout layout() {
    String first =
        Arrays.stream(lines)
            .filter(line -> !line.isBlank())
            .findFirst()
            .orElseThrow(() -> new RefusedException(file + " is empty; it needs rows of data"));
    if (options.headerLine == null && MARKUP.matcher(first).matches()) {
      throw new RefusedException(
          file + " holds JSON or markup, not a table; export the table as CSV");
    }
    Optional<Separator> hinted = takeExcelHint();
    if (options.separator != null) {
      return with(options.separator);
    }
    return hinted.map(this::with).orElseGet(this::elect);
  }

  private Optional<Separator> takeExcelHint() {
    Matcher hint = EXCEL_HINT.matcher(lines[0]);
    if (!hint.matches()) {
      return Optional.empty();
    }
    lines[0] = "# " + lines[0];
    return Arrays.stream(Separator.values())
        .filter(s -> s.symbol() == hint.group(1).charAt(0))
        .findFirst();
  }

  private Layout with(Separator separator) {
    return new HeaderSearch(file, lines, separator, options).layout();
  }

  private Layout elect() {
    List<Vote> votes = new ArrayList<>();
    int top = options.headerLine == null ? 0 : options.headerLine;
    for (int i = lines.length - 1; i >= top && votes.size() < VOTERS; i--) {
      Optional<Vote> vote = vote(i);
      vote.ifPresent(votes::add);
      if (vote.isEmpty()
          && votes.size() > 1
          && !lines[i].isBlank()
          && lines[i].chars().noneMatch(Character::isDigit)) {
        break;
      }
    }
    if (votes.isEmpty()) {
      return with(withoutNumbers());
    }
    List<Separator> choices = votes.stream().map(Vote::separator).toList();
    Separator winner =
        Collections.max(
            List.of(Separator.values()),
            Comparator.comparingInt(s -> Collections.frequency(choices, s)));
    if (winner == Separator.TAB && votes.stream().anyMatch(Vote::spacesSeparateValues)) {
      return with(Separator.SPACE);
    }
    List<Line> commaRows =
        votes.stream().filter(v -> v.separator() == Separator.COMMA).map(Vote::line).toList();
    boolean commasInDoubt =
        (winner == Separator.COMMA || winner == Separator.SPACE)
            && !commaRows.isEmpty()
            && commaRows.stream().allMatch(this::commasMayBeInNumbers);
    return commasInDoubt ? settleCommas(commaRows.get(commaRows.size() - 1)) : with(winner);
  }

  /** The first separator that sets a number apart in this line. */
  private Optional<Vote> vote(int index) {
    for (Separator separator : Separator.values()) {
      if (separator != Separator.SPACE && lines[index].indexOf(separator.symbol()) < 0) {
        continue;
      }
      Line line = Line.of(index + 1, lines[index], separator);
      boolean splits = line.count() > 1 || separator == Separator.SPACE;
      boolean onlyPads =
          separator == Separator.TAB && (line.cell(0).endsWith(",") || line.cell(0).endsWith(";"));
      if (splits
          && !onlyPads
          && !line.comment()
          && (line.hasNumber() || commasMayBeInNumbers(line))) {
        return Optional.of(new Vote(separator, line));
      }
    }
    return Optional.empty();
  }

  private boolean commasMayBeInNumbers(Line line) {
    if (line.text().indexOf(',') < 0) {
      return false;
    }
    List<String> words = Line.of(line.number(), line.text(), Separator.SPACE).cells();
    return words.stream()
        .filter(word -> word.contains(","))
        .allMatch(word -> Spelling.of(word).isNumber());
  }

  /** Rows such as 1,5 hold one number or two. Only the header, or the user, can tell. */
  private Layout settleCommas(Line row) {
    if (options.decimalMark == DecimalMark.COMMA) {
      return with(Separator.SPACE);
    }
    Layout byComma = with(Separator.COMMA);
    boolean severalNames = byComma.headerLine() > 0 && byComma.names().size() > 1;
    Line words = Line.of(row.number(), row.text(), Separator.SPACE);
    // "Voltage, V" over 1,5 may well be one name.
    if (severalNames
        && (options.decimalMark != null || !lines[byComma.headerLine() - 1].contains(", "))) {
      return byComma;
    }
    Layout bySpace = with(Separator.SPACE);
    // Text that a blank line sets off may be the title of two columns.
    boolean named =
        bySpace.headerLine() > 0
            && !lines[Math.min(bySpace.linesAbove(), lines.length - 1)].isBlank();
    if (!severalNames && (named || words.countOf(CellKind.VALUE) > 1)) {
      return bySpace;
    }
    if (options.decimalMark != null
        || byComma.firstRows().stream().anyMatch(this::provesCommasSeparate)) {
      return byComma;
    }
    throw Messages.at(
        file,
        row.number(),
        "the comma in "
            + Messages.quote(row.text().strip())
            + " may separate cells or be part of a number; write a header such as u or u,y above the data"
            + options.orGive("--separator comma or --decimal-mark comma"));
  }

  private boolean provesCommasSeparate(Line row) {
    return row.count() > 1 && !commasMayBeInNumbers(row);
  }

  private Separator withoutNumbers() {
    String last = Arrays.stream(lines).filter(line -> !line.isBlank()).reduce("", (a, b) -> b);
    return Arrays.stream(Separator.values())
        .filter(s -> Line.of(1, last, s).count() > 1)
        .findFirst()
        .orElse(Separator.SPACE);
  }
}
