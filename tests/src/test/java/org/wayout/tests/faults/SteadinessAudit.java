package org.wayout.tests.faults;

import java.util.HashMap;
import java.util.Map;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.common.internal.hazard.SensorWatch;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.hazard.Burden;

/**
 * Rules 5 and 6 at one gateway. Every fall of a cell's cost and every turn of a sign is judged: a
 * cost falls only at an operator's word or after ten seconds of calm, and a sign turns only when a
 * cost has changed.
 */
final class SteadinessAudit {
  private static final long CALM_MS = 10_000;

  private final SimulatedSite site;
  private final Map<String, Aspect> published = new HashMap<>();
  private final Map<String, SensorRecord> records = new HashMap<>();
  private int[] burdens = {};
  private boolean wasAlarm;
  private boolean operated = true;
  private boolean caused;
  private long hotMs = Long.MIN_VALUE / 2;

  SteadinessAudit(SimulatedSite site) {
    this.site = site;
  }

  /** An operator's action, here or at the other gateway, or the start or end of a drill. */
  void noteAction() {
    operated = true;
  }

  /** Looks at the planner after a step, before that step's messages. */
  void learn(Planner planner) {
    long nowMs = site.nowMs();
    boolean hot = planner.alarm();
    for (int sensor = 0; sensor < planner.building().sensors().size(); sensor++) {
      SensorWatch watch = planner.watch(sensor);
      hot |= !watch.lost() && watch.state() != ZoneState.NORMAL;
      SensorRecord before =
          records.put(planner.building().sensors().get(sensor).id(), watch.record());
      operated |= before != null && before.missesResetIn(watch.record());
    }
    hotMs = hot ? nowMs : hotMs;
    caused = operated;
    if (burdens.length != planner.graph().size()) {
      burdens = new int[planner.graph().size()];
    }
    int fell = -1;
    for (int cell = 0; cell < burdens.length; cell++) {
      int burden = planner.burdenAt(cell);
      if (burden != burdens[cell]) {
        caused = true;
        boolean reopened = !wasAlarm && burdens[cell] >= Burden.CLOSED;
        fell = burden < burdens[cell] && !reopened ? cell : fell;
        burdens[cell] = burden;
      }
    }
    int cheaper = fell;
    if (caused && !operated && wasAlarm) {
      site.judge()
          .require(
              Check.NO_COST_FALLS_IN_ALARM,
              fell < 0,
              () -> "the cost of " + planner.graph().place(cheaper) + " fell in alarm");
    } else if (fell >= 0 && !operated) {
      site.judge()
          .require(
              Check.COST_FALLS_ONLY_AFTER_CALM,
              nowMs - hotMs >= CALM_MS,
              () -> "a cost fell " + (nowMs - hotMs) + " ms after the last heat");
    }

    wasAlarm = planner.alarm();
    operated = false;
  }

  void sent(String sign, Aspect aspect) {
    Aspect before = published.put(sign, aspect);
    if (before == null || before.sameWayAs(aspect)) {
      return;
    }
    site.judge()
        .require(
            Check.TURN_HAS_A_CAUSE,
            caused,
            () ->
                "sign "
                    + sign
                    + " turned from "
                    + before
                    + " to "
                    + aspect
                    + " though no cost changed");
  }
}
