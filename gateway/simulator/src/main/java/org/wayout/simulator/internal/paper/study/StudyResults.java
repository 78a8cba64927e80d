package org.wayout.simulator.internal.paper.study;

import java.util.Map;
import org.wayout.simulator.internal.report.ReportPage;
import org.wayout.simulator.internal.report.Table;

/**
 * What a study found, in each form that it is shown.
 *
 * @param text for a terminal
 * @param json for a script
 * @param tables by the name of their CSV file
 */
public record StudyResults(
    String text, Map<String, Object> json, ReportPage report, Map<String, Table> tables) {}
