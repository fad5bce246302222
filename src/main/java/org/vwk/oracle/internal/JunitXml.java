package org.vwk.oracle.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.vwk.table.internal.WholeFile;

/** Grades as a report in Ant's JUnit schema, with one test case for each. */
public final class JunitXml {
  private final XMLStreamWriter xml;

  /** Readers keep one test of each name, and a hunt may ask a query twice. */
  private final Map<String, Integer> names = new HashMap<>();

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static void write(
      Path file, String suite, Instant begun, Tally tally, List<Diagnosis> diagnoses) {
    WholeFile.writeText(
        file,
        out -> {
          try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            new JunitXml(xml).writeSuite(suite, begun, tally, diagnoses);
          } catch (XMLStreamException failure) {
            throw new IOException(failure.getMessage(), failure);
          }
        });
  }

  private void writeSuite(String suite, Instant begun, Tally tally, List<Diagnosis> diagnoses)
      throws XMLStreamException {
    int errors = tally.worst().isEmpty() ? 1 : 0;
    xml.writeStartDocument("UTF-8", "1.0");
    start("testsuite").with("name", suite).with("tests", tally.grades().size() + errors);
    with("failures", tally.failed()).with("errors", errors);
    with("skipped", tally.count(Grade.Outcome.UNSUPPORTED));
    with("time", seconds(Duration.between(begun, Instant.now()))).with("hostname", "localhost");
    LocalDateTime start = LocalDateTime.ofInstant(begun, ZoneOffset.UTC).withNano(0);
    with("timestamp", DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start));
    xml.writeEmptyElement("properties");
    for (Grade grade : tally.grades()) {
      writeCase(grade);
    }
    if (errors > 0) {
      startCase("some query is supported", "vwk", Duration.ZERO);
      start("error").with("message", "every reply was 'unsupported'").with("type", "unsupported");
      xml.writeEndElement();
      xml.writeEndElement();
    }
    start("system-out");
    for (Diagnosis diagnosis : diagnoses) {
      xml.writeCharacters(legal(diagnosis) + "\n");
    }
    xml.writeEndElement();
    xml.writeEmptyElement("system-err");
    xml.writeEndDocument();
    xml.flush();
  }

  private void writeCase(Grade grade) throws XMLStreamException {
    String name = grade.asked() + (grade.line() == 0 ? "" : " (line " + grade.line() + ")");
    int count = grade.line() == 0 ? names.merge(name, 1, Integer::sum) : 1;
    startCase(
        count == 1 ? name : name + " (" + count + ")",
        "vwk." + grade.subject().family(),
        grade.reply().took());
    if (grade.failed()) {
      start("failure").with("message", grade.problem()).with("type", grade.outcome());
      // Some readers show only the text.
      xml.writeCharacters(legal(grade.problem()));
      xml.writeEndElement();
    } else if (!grade.passed()) {
      xml.writeEmptyElement("skipped");
    }
    xml.writeEndElement();
  }

  private void startCase(String name, String group, Duration time) throws XMLStreamException {
    start("testcase").with("name", name).with("classname", group).with("time", seconds(time));
  }

  private JunitXml start(String element) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    return this;
  }

  private JunitXml with(String attribute, Object value) throws XMLStreamException {
    xml.writeAttribute(attribute, legal(value));
    return this;
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
  }

  /** XML has no way to write these characters. */
  private static String legal(Object text) {
    return text.toString().replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }
}
