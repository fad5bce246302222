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
import org.vwk.law.Law;
import org.vwk.syntax.internal.Source;

/** Reads lists of identities, in the file format of docs/identities.md. */
public final class Catalogue {
  private static final int MAX_ENTRIES = 10_000;
  private static final Pattern HEADING = Pattern.compile("\\[([^\\[\\]]++)]");
  private static final Pattern NAMED = Pattern.compile("(?s)([^:=]++):(.*)");
  private static final Pattern CLAUSE = Pattern.compile("(?s)(for|where|law)\\s(.*)");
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
    if (degree < 0 || degree > ClassicalFamily.MAX_DEGREE) {
      throw new RefusedException(
          "the degree must be from 0 to " + ClassicalFamily.MAX_DEGREE + ", not " + degree);
    }
    List<Range> usual = ranges.stream().map(range -> range(range, degree)).toList();
    List<String> lines = text.lines().map(line -> before('#', line).get(0)).toList();
    List<Entry> entries = new ArrayList<>();
    String family = "";
    for (int next = 0; next < lines.size(); ) {
      int line = next + 1;
      StringBuilder entry = new StringBuilder(lines.get(next++).strip());
      Matcher heading = HEADING.matcher(entry);
      if (heading.matches()) {
        family = heading.group(1).strip();
      } else if (entry.length() > 0) {
        while (next < lines.size() && continues(entry, lines.get(next))) {
          entry.append(' ').append(lines.get(next++).strip());
        }
        entries.add(entry(family, line, entry.toString(), degree, usual));
      }
      if (entries.size() > MAX_ENTRIES) {
        throw new RefusedException("the list passes the limit of " + MAX_ENTRIES + " identities");
      }
    }
    return List.copyOf(entries);
  }

  /** An indented line goes on with the entry above, unless each has an {@code ==} of its own. */
  private static boolean continues(StringBuilder entry, String line) {
    return !line.isBlank()
        && Character.isWhitespace(line.charAt(0))
        && !(line.contains("==") && entry.indexOf("==") >= 0);
  }

  private static Entry entry(String family, int line, String text, int degree, List<Range> usual) {
    try {
      List<String> parts = before(';', text);
      Matcher named = NAMED.matcher(parts.get(0));
      boolean hasName = named.matches();
      Identity identity = Identity.parse(hasName ? named.group(2) : parts.get(0));
      while (parts.size() > 1) {
        parts = before(';', parts.get(1));
        identity = parts.get(0).isBlank() ? identity : with(identity, parts.get(0).strip(), degree);
      }
      return new Entry(
          family,
          hasName ? named.group(1).strip() : "line " + line,
          line,
          identity.withUsual(usual));
    } catch (RefusedException refusal) {
      throw new RefusedException("line " + line + ": " + refusal.getMessage(), refusal);
    }
  }

  private static Identity with(Identity identity, String text, int degree) {
    Matcher clause = CLAUSE.matcher(text);
    if (!clause.matches()) {
      throw new RefusedException(
          "expected 'for', 'law' or 'where' after ';', but found " + Source.quote(text));
    }
    return switch (clause.group(1)) {
      case "for" -> identity.forEach(range(clause.group(2), degree).toString());
      case "where" -> identity.where(clause.group(2));
      default -> identity.under(Law.parse(clause.group(2)));
    };
  }

  private static Range range(String text, int degree) {
    String capped =
        CAPPED_DEGREE
            .matcher(text)
            .replaceAll(cap -> Integer.toString(Math.min(degree, Integer.parseInt(cap.group(1)))));
    return Range.parse(DEGREE.matcher(capped).replaceAll(Integer.toString(degree)));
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
