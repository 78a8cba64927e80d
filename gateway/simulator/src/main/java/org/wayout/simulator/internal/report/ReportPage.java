package org.wayout.simulator.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.owasp.encoder.Encode;

/** One HTML page, built from the top down. It has no scripts and loads nothing. */
public final class ReportPage {
  private final String title;
  private final StringBuilder body = new StringBuilder();

  public ReportPage(String title) {
    this.title = title;
    element("h1", title);
  }

  public ReportPage heading(String text) {
    return element("h2", text);
  }

  public ReportPage paragraph(String text) {
    return element("p", text);
  }

  public ReportPage table(Table table) {
    body.append(table.html());
    return this;
  }

  /** A long table, folded away under a caption. */
  public ReportPage foldedTable(String caption, Table table) {
    body.append("<details>");
    element("summary", caption).table(table);
    body.append("</details>\n");
    return this;
  }

  /** Charts side by side, as far as the window allows. */
  public ReportPage charts(Chart... charts) {
    return figures(Arrays.stream(charts).map(Chart::svg).toList());
  }

  /** Pictures side by side. They are SVG elements in which all text is already escaped. */
  public ReportPage figures(List<String> svgs) {
    body.append("<div class=\"figures\">\n").append(String.join("", svgs)).append("</div>\n");
    return this;
  }

  public String html() {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>%s</title>
        <style>
        %s</style>
        <main>
        %s</main>
        </html>
        """
        .formatted(Encode.forHtml(title), style(), body);
  }

  private ReportPage element(String tag, String text) {
    body.append("<" + tag + ">" + Encode.forHtml(text) + "</" + tag + ">\n");
    return this;
  }

  private static String style() {
    try (InputStream in =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
