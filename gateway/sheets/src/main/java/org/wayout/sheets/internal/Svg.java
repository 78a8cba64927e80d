package org.wayout.sheets.internal;

import java.util.ArrayList;
import java.util.List;
import org.owasp.encoder.Encode;
import org.wayout.common.internal.Words;

/** A drawing of fixed width: lines, boxes and text. All text is escaped here. */
final class Svg {
  static final int WIDTH = 900;
  private static final int MARGIN = 20;
  private static final int LINE_HEIGHT = 16;

  /** Room for one character of the widest font that is likely to stand in for Arial. */
  private static final double CHARACTER = 6.7;

  private final String title;
  private final StringBuilder body = new StringBuilder();

  Svg(String title) {
    this.title = title;
    text(MARGIN, 30, "font-size=\"17\" font-weight=\"bold\"", clip(title, 80));
  }

  /** A wire through points given as x, y, x, y and so on. */
  void line(WireColour ink, double... points) {
    var d = new StringBuilder();
    for (int i = 0; i < points.length; i += 2) {
      d.append(i == 0 ? "M" : "L").append(Words.of(points[i]) + " " + Words.of(points[i + 1]));
    }
    path(d.toString(), "fill=\"none\" stroke=\"" + ink.colour() + "\" stroke-width=\"2\"");
  }

  void path(String d, String attributes) {
    body.append("<path d=\"" + d + "\" " + attributes + "/>\n");
  }

  /** Where wires join. Wires that cross without one do not. */
  void dot(WireColour ink, double x, double y) {
    circle(x, y, 3.5, ink.colour(), ink.colour());
  }

  void circle(double x, double y, double radius, String fill, String stroke) {
    body.append(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"%s\"/>\n"
            .formatted(Words.of(x), Words.of(y), Words.of(radius), fill, stroke));
  }

  void rect(double x, double y, double width, double height, String fill, String stroke) {
    body.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"2\" fill=\"%s\" stroke=\"%s\"/>\n"
            .formatted(Words.of(x), Words.of(y), Words.of(width), Words.of(height), fill, stroke));
  }

  /** A part, with its name and any further lines at the top. */
  void box(int x, int y, int width, int height, String name, String... lines) {
    rect(x, y, width, height, "#f3f5f7", "#57606a");
    double middle = x + width / 2.0;
    text(middle, y + 18, "text-anchor=\"middle\" font-weight=\"bold\"", clip(name, width / 8));
    for (int i = 0; i < lines.length; i++) {
      centre(middle, y + 34 + i * 15, clip(lines[i], (int) (width / CHARACTER)));
    }
  }

  void start(double x, double y, String text) {
    text(x, y, "", text);
  }

  void centre(double x, double y, String text) {
    text(x, y, "text-anchor=\"middle\"", text);
  }

  void end(double x, double y, String text) {
    text(x, y, "text-anchor=\"end\"", text);
  }

  void text(double x, double y, String attributes, String text) {
    body.append("<text x=\"" + Words.of(x) + "\" y=\"" + Words.of(y) + "\"")
        .append(attributes.isEmpty() ? ">" : " " + attributes + ">")
        .append(Encode.forXml(Words.printable(text)) + "</text>\n");
  }

  /** A table whose columns start at the given places; returns where it ends. */
  int table(int top, List<String> headings, List<Integer> columns, List<List<String>> rows) {
    rect(MARGIN, top, WIDTH - 2 * MARGIN, 22, "#e8ebef", "none");
    for (int i = 0; i < headings.size(); i++) {
      text(columns.get(i) + 6, top + 15, "font-weight=\"bold\"", headings.get(i));
    }
    int y = top + 22;
    for (List<String> row : rows) {
      int bottom = y;
      for (int i = 0; i < row.size(); i++) {
        int right = i + 1 < columns.size() ? columns.get(i + 1) : WIDTH - MARGIN;
        bottom = Math.max(bottom, wrapped(columns.get(i) + 6, right, y, row.get(i)));
      }
      y = bottom + 5;
      path("M" + MARGIN + " " + y + "H" + (WIDTH - MARGIN), "stroke=\"#d5d9de\"");
    }
    return y;
  }

  /** Running text across the page; returns where it ends. */
  int paragraphs(int top, List<String> paragraphs) {
    int y = top;
    for (String paragraph : paragraphs) {
      y = wrapped(MARGIN, WIDTH - MARGIN, y + 5, paragraph);
    }
    return y;
  }

  String finish(int bottom) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %2$s" width="%1$s" height="%2$s" \
        font-family="Arial, Helvetica, sans-serif" font-size="12" fill="#1c2128">
        <title>%3$s</title>
        <rect width="%1$s" height="%2$s" fill="#fff"/>
        %4$s</svg>
        """
        .formatted(WIDTH, bottom + MARGIN, Encode.forXml(Words.printable(title)), body);
  }

  /** Text cut to fit a label. The tables give it whole. */
  static String clip(String text, int characters) {
    return text.codePointCount(0, text.length()) <= characters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, characters - 1)) + "…";
  }

  private int wrapped(int left, int right, int top, String text) {
    int y = top;
    for (String line : wrap(text, (int) ((right - left) / CHARACTER))) {
      y += LINE_HEIGHT;
      start(left, y, line);
    }
    return y;
  }

  private static List<String> wrap(String text, int characters) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (rest.codePointCount(0, rest.length()) > characters) {
      int limit = rest.offsetByCodePoints(0, characters);
      int space = rest.lastIndexOf(' ', limit);
      int cut = space > 0 ? space : limit;
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut).stripLeading();
    }
    lines.add(rest);
    return lines;
  }
}
