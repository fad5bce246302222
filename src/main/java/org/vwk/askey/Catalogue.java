package org.vwk.askey;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vwk.arithmetic.RefusedException;
import org.vwk.askey.internal.language.Definition;
import org.vwk.askey.internal.language.Range;
import org.vwk.law.Law;
import org.vwk.syntax.internal.Brackets;
import org.vwk.syntax.internal.Source;

/** Reads lists of identities, in the file format of docs/identities.md. */
public final class Catalogue {
  private static final int MAX_ENTRIES = 10_000;
  private static final Pattern HEADING = Pattern.compile("\\[([^\\[\\]]++)]");
  private static final Pattern NAMED = Pattern.compile("(?s)([^:=]++):(.*)");
  private static final Pattern CLAUSE = Pattern.compile("(?s)(for|where|law|series)\\s(.*)");
  private static final Pattern SERIES = Pattern.compile("\\s*(\\S+)\\s+order\\s+([0-9]{1,9})");
  private static final Pattern SHARED = Pattern.compile("(?s)where\\s++(?![=(*+/^:-])(.*)");
  private static final Pattern DEGREE =
      Pattern.compile("(?<![\\p{L}\\p{Nd}_])degree(?![\\p{L}\\p{Nd}_])");

  /** Worked out at once, so that a verdict shows a plain range. */
  private static final Pattern CAPPED_DEGREE = Pattern.compile("\\bmin\\(degree, *([0-9]{1,4})\\)");

  /**
   * One identity of a list.
   *
   * @param family the heading that it stands under, or the empty string
   * @param name the name before its colon, or else its line, as in {@code line 3}
   */
  public record Entry(String family, String name, int line, Identity identity) {
    /** The same entry with another identity, such as its own under a law. */
    public Entry with(Identity other) {
      return new Entry(family, name, line, other);
    }
  }

  private Catalogue() {}

  /** The text of the catalogue that {@code vwk askey} checks. */
  public static String askeyText() {
    try (InputStream in =
        Objects.requireNonNull(Catalogue.class.getResourceAsStream("askey.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The identities of the Askey scheme, with their ranges up to that degree. */
  public static List<Entry> askey(int degree) {
    return parse(askeyText(), degree, List.of());
  }

  /**
   * Reads a list.
   *
   * @param degree what the word {@code degree} stands for in ranges
   * @param ranges for the indices that an entry uses and gives no range of its own
   */
  public static List<Entry> parse(String text, int degree, List<String> ranges) {
    ClassicalFamily.requireDegree(degree);
    List<Range> usual = ranges.stream().map(range -> range(range, degree)).toList();
    List<String> lines =
        text.lines().map(line -> Source.withPlainSpaces(before('#', line).get(0))).toList();
    List<Definition> shared = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    String family = "";
    // Definitions above the first heading serve the whole list, and others their section.
    int forAll = -1;
    for (int next = 0; next < lines.size(); ) {
      int line = next + 1;
      StringBuilder entry = new StringBuilder(lines.get(next++).strip());
      Matcher heading = HEADING.matcher(entry);
      if (heading.matches()) {
        family = heading.group(1).strip();
        shared.subList(forAll < 0 ? shared.size() : forAll, shared.size()).clear();
        forAll = shared.size();
      } else if (entry.length() > 0) {
        while (next < lines.size() && continues(entry, lines.get(next))) {
          entry.append(' ').append(lines.get(next++).strip());
        }
        try {
          Matcher definition = SHARED.matcher(entry);
          if (definition.matches()) {
            shared.add(Definition.parse(definition.group(1)));
          } else {
            Entry read = entry(family, line, entry.toString(), degree);
            entries.add(read.with(read.identity().withShared(shared).withUsual(usual)));
          }
        } catch (RefusedException refusal) {
          throw new RefusedException("line " + line + ": " + refusal.getMessage(), refusal);
        }
      }
      if (entries.size() > MAX_ENTRIES) {
        throw new RefusedException("the list passes the limit of " + MAX_ENTRIES + " identities");
      }
    }
    return List.copyOf(entries);
  }

  /** An indented line goes on with the entry above, unless each has an equation of its own. */
  private static boolean continues(StringBuilder entry, String line) {
    return !line.isBlank()
        && Character.isWhitespace(line.charAt(0))
        && !(line.contains("==") && entry.indexOf("==") >= 0)
        && !(isEquation(line)
            && isEquation(entry.toString())
            && entry.charAt(entry.length() - 1) != ';');
  }

  /** Whether it has an = outside brackets before its first clause, and starts as a formula may. */
  private static boolean isEquation(String text) {
    String first = before(';', text).get(0).strip();
    return Brackets.findOutside("=", first, 0) > 0 && !CLAUSE.matcher(first).matches();
  }

  private static Entry entry(String family, int line, String text, int degree) {
    List<String> parts = before(';', text);
    Matcher named = NAMED.matcher(parts.get(0));
    boolean hasName = named.matches();
    Identity identity = Identity.parse(hasName ? named.group(2) : parts.get(0));
    while (parts.size() > 1) {
      parts = before(';', parts.get(1));
      identity = parts.get(0).isBlank() ? identity : with(identity, parts.get(0).strip(), degree);
    }
    return new Entry(family, hasName ? named.group(1).strip() : "line " + line, line, identity);
  }

  private static Identity with(Identity identity, String text, int degree) {
    Matcher clause = CLAUSE.matcher(text);
    if (!clause.matches()) {
      throw new RefusedException(
          "expected 'for', 'law', 'where' or 'series' after ';', but found " + Source.quote(text));
    }
    return switch (clause.group(1)) {
      case "for" -> identity.forEach(range(clause.group(2), degree).toString());
      case "where" -> identity.where(clause.group(2));
      case "series" -> asSeries(identity, withDegree(clause.group(2), degree));
      default -> identity.under(Law.parse(clause.group(2)));
    };
  }

  private static Identity asSeries(Identity identity, String text) {
    Matcher series = SERIES.matcher(text);
    if (!series.matches()) {
      throw new RefusedException(
          "expected a clause like 'series t order 8', but found " + Source.quote(text.strip()));
    }
    return identity.asSeries(series.group(1), Integer.parseInt(series.group(2)));
  }

  private static Range range(String text, int degree) {
    return Range.parse(withDegree(text, degree));
  }

  private static String withDegree(String text, int degree) {
    String capped =
        CAPPED_DEGREE
            .matcher(text)
            .replaceAll(cap -> Integer.toString(Math.min(degree, Integer.parseInt(cap.group(1)))));
    return DEGREE.matcher(capped).replaceAll(Integer.toString(degree));
  }

  /** The text before the first such sign outside quotes and, if there is one, the text after it. */
  private static List<String> before(char sign, String text) {
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      quoted ^= text.charAt(i) == '"';
      if (!quoted && text.charAt(i) == sign) {
        return List.of(text.substring(0, i), text.substring(i + 1));
      }
    }
    return List.of(text);
  }
}
