package org.wayout.building.internal.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.wayout.common.internal.Words;

/**
 * Builds {@link Yaml} values from the parser's events, and puts syntax errors in a user's words.
 */
public final class YamlParser {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_VALUES = 5_000_000;
  private static final int MAX_LINE = 4_000_000;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\n\\t]]");

  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;
  private int line = 1;

  private record Anchored(Yaml value, long size) {}

  private YamlParser(String text) {
    var settings =
        LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).setBufferSize(1 << 16).build();
    events = new Parse(settings).parseString(text).iterator();
  }

  /** The file's one document; empty, with the reason among the findings, if it cannot be read. */
  public static Optional<Yaml> parse(String text, Findings findings) {
    return parseIndented(
        Whitespace.tidy(
            text, findings, candidate -> parseIndented(candidate, new Findings()).isPresent()),
        findings);
  }

  static Optional<Yaml> parseIndented(String text, Findings findings) {
    Matcher unprintable = UNPRINTABLE.matcher(text);
    if (unprintable.find()) {
      int line = 1 + (int) text.chars().limit(unprintable.start()).filter(c -> c == '\n').count();
      findings.error(
          line,
          String.format(
              "the control character U+%04X is not text; remove it, or save the file as plain text in UTF-8",
              (int) text.charAt(unprintable.start())));
      return Optional.empty();
    }
    if (text.startsWith("```")) {
      findings.error(1, "the lines of backticks came with text copied from a page; remove them");
      return Optional.empty();
    }
    if (text.length() > MAX_LINE && text.lines().anyMatch(line -> line.length() > MAX_LINE)) {
      findings.error(
          1,
          "a line is longer than the limit of "
              + MAX_LINE
              + " characters; is this the right file?");
      return Optional.empty();
    }
    var parser = new YamlParser(text.replace('\t', ' '));
    try {
      return Optional.of(parser.document());
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(parser.line);
      int began = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
      boolean unclosed = String.valueOf(e.getContext()).matches(".*(flow|quoted|simple key).*");
      findings.error(
          unclosed ? began : line,
          "not valid YAML ("
              + Words.printable(String.valueOf(e.getProblem()))
              + "); "
              + (unclosed
                  ? "look for a missing colon, comma, quote or closing bracket from here on"
                  : "check the indentation here, and put text with a colon or a leading symbol in quotes"));
    } catch (YamlEngineException e) {
      findings.error(parser.line, Words.printable(String.valueOf(e.getMessage())));
    }
    return Optional.empty();
  }

  private Yaml document() {
    next();
    if (!(next() instanceof DocumentStartEvent)) {
      throw new YamlEngineException("the file is empty; start from one of the examples");
    }
    Yaml root = value(next(), 0);
    next();
    if (next() instanceof DocumentStartEvent
        && !(value(next(), 0) instanceof Yaml.Scalar rest && rest.isEmpty())) {
      throw new YamlEngineException("a second document follows \"---\"; keep one to a file");
    }
    return root;
  }

  private Event next() {
    Event event = events.next();
    line = event.getStartMark().orElseThrow().getLine() + 1;
    return event;
  }

  private Yaml value(Event event, int depth) {
    if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
      throw new YamlEngineException(
          "past the limit of "
              + MAX_DEPTH
              + " levels or "
              + MAX_VALUES
              + " values; is this the right file?");
    }
    if (event instanceof AliasEvent alias) {
      Anchored known = anchors.get(alias.getAlias().getValue());
      if (known == null) {
        throw new YamlEngineException(
            "a leading * refers to an anchor that is not defined above; put the text in quotes");
      }
      values += known.size();
      return known.value();
    }
    long before = values;
    Yaml value =
        event instanceof ScalarEvent scalar
            ? scalar(scalar)
            : collection((CollectionStartEvent) event, depth);
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(value, values - before)));
    return value;
  }

  private static Yaml scalar(ScalarEvent event) {
    Yaml.Style style =
        switch (event.getScalarStyle()) {
          case PLAIN -> Yaml.Style.PLAIN;
          case LITERAL -> Yaml.Style.LITERAL;
          case FOLDED -> Yaml.Style.FOLDED;
          default -> Yaml.Style.QUOTED;
        };
    return new Yaml.Scalar(span(event, event), event.getValue(), style);
  }

  private Yaml collection(CollectionStartEvent start, int depth) {
    List<Yaml> items = new ArrayList<>();
    Event event = next();
    for (; !(event instanceof CollectionEndEvent); event = next()) {
      items.add(value(event, depth + 1));
    }
    Yaml.Span span = span(start, event);
    if (!start.isFlow() && !items.isEmpty()) {
      // A block ends, for the parser, only where the next thing starts, after any comments.
      Yaml.Span last = items.get(items.size() - 1).span();
      span = new Yaml.Span(span.line(), span.column(), last.endLine(), last.endColumn());
    }
    if (start instanceof SequenceStartEvent) {
      return new Yaml.Sequence(span, List.copyOf(items), start.isFlow());
    }
    List<Yaml.Entry> entries = new ArrayList<>(items.size() / 2);
    for (int i = 0; i < items.size(); i += 2) {
      if (!(items.get(i) instanceof Yaml.Scalar key)) {
        line = items.get(i).line();
        throw new YamlEngineException(
            "a list or braces stand where a key should; check the brackets here");
      }
      entries.add(new Yaml.Entry(key, items.get(i + 1)));
    }
    return new Yaml.Mapping(span, entries, start.isFlow());
  }

  private static Yaml.Span span(Event first, Event last) {
    Mark start = first.getStartMark().orElseThrow();
    Mark end = last.getEndMark().orElseThrow();
    return new Yaml.Span(
        start.getLine() + 1, start.getColumn(), end.getLine() + 1, end.getColumn());
  }
}
