package org.wayout.tests.faults;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Reading;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.message.Briefing;
import org.wayout.protocol.internal.message.Message;
import org.wayout.protocol.internal.message.Readings;
import org.wayout.protocol.internal.message.Sample;
import org.wayout.protocol.internal.message.Signs;
import org.wayout.protocol.internal.message.Stamp;

/**
 * Ways to break one safety rule from outside the cores, by changing what they send, receive or
 * store. Each must make the simulation fail, or the audit of that rule is worth nothing.
 */
enum Sabotage {
  NONE(0),
  ARROWS_IGNORE_THE_FIRE(1) {
    @Override
    Message sent(Message message, SimulatedSite site) {
      return withAspects(
          message, (sign, due) -> due.arrow() == Arrow.NONE ? due : site.ways().normal(sign));
    }
  },
  LEFT_IS_RIGHT(2) {
    @Override
    Message sent(Message message, SimulatedSite site) {
      return withAspects(message, (sign, due) -> replace(due, Arrow.LEFT, Arrow.RIGHT));
    }
  },
  ALWAYS_AN_ARROW(3) {
    @Override
    Message sent(Message message, SimulatedSite site) {
      return withAspects(message, (sign, due) -> replace(due, Arrow.NONE, Arrow.AHEAD));
    }
  },
  FAULT_READS_AS_COOL(4) {
    @Override
    SentMessage received(SentMessage letter, SimulatedSite site) {
      if (!(letter.message() instanceof Readings readings)) {
        return letter;
      }
      List<Sample> samples = new ArrayList<>(readings.samples());
      samples.replaceAll(
          sample ->
              sample.reading() instanceof Reading.Fault
                  ? new Sample(sample.sensor(), new Reading.Celsius(20))
                  : sample);
      return rewritten(letter, new Readings(readings.stamp(), samples), letter.retained());
    }
  },
  GATEWAY_STORES_NOTHING(5) {
    @Override
    byte @Nullable [] stored(byte[] state) {
      return Json.parse(state).has("node") ? state : null;
    }
  },
  BACK_AS_SOON_AS_IT_COOLS(6) {
    @Override
    Message sent(Message message, SimulatedSite site) {
      boolean calm =
          message instanceof Signs signs && signs.briefing().situation() == Briefing.Situation.CALM;
      return calm ? withAspects(message, (sign, due) -> site.ways().normal(sign)) : message;
    }
  },
  LEASE_OUTLIVES_ITS_TERM(7) {
    @Override
    SentMessage received(SentMessage letter, SimulatedSite site) {
      return withCommand(
          letter, s -> new Signs(s.stamp(), 60_000, s.alarm(), s.signs(), s.briefing()));
    }
  },
  ALONE_GOES_BACK_TO_NORMAL(7) {
    @Override
    SentMessage received(SentMessage letter, SimulatedSite site) {
      return withCommand(letter, s -> new Signs(s.stamp(), s.validMs(), false, s.signs(), null));
    }
  },
  OLD_READINGS_LOOK_NEW(8) {
    @Override
    SentMessage received(SentMessage letter, SimulatedSite site) {
      return letter.message() instanceof Readings old
          ? rewritten(
              letter,
              new Readings(newStamp(site), old.samples(), old.zones(), old.latches()),
              false)
          : letter;
    }
  },
  OLD_COMMANDS_LOOK_NEW(8) {
    @Override
    SentMessage received(SentMessage letter, SimulatedSite site) {
      return withCommand(
          letter,
          s -> {
            var stamp = new Stamp(s.stamp().boot(), newStamp(site).seq());
            return new Signs(stamp, s.validMs(), s.alarm(), s.signs(), s.briefing());
          });
    }
  };

  final int rule;

  Sabotage(int rule) {
    this.rule = rule;
  }

  /** What goes out in place of a core's message; the audit sees this. */
  Message sent(Message message, SimulatedSite site) {
    return message;
  }

  /** What a core gets in place of a letter; the audit sees the true one. */
  SentMessage received(SentMessage letter, SimulatedSite site) {
    return letter;
  }

  byte @Nullable [] stored(byte[] state) {
    return state;
  }

  private static Message withAspects(Message message, BiFunction<String, Aspect, Aspect> change) {
    if (!(message instanceof Signs signs)) {
      return message;
    }
    Map<String, Aspect> aspects = new LinkedHashMap<>(signs.signs());
    aspects.replaceAll(change);
    return new Signs(signs.stamp(), signs.validMs(), signs.alarm(), aspects, signs.briefing());
  }

  private static Aspect replace(Aspect aspect, Arrow arrow, Arrow by) {
    return aspect.arrow() == arrow ? new Aspect(by, aspect.stairs(), aspect.diverted()) : aspect;
  }

  private static SentMessage withCommand(SentMessage letter, UnaryOperator<Signs> change) {
    return letter.message() instanceof Signs signs
        ? rewritten(letter, change.apply(signs), letter.retained())
        : letter;
  }

  private static Stamp newStamp(SimulatedSite site) {
    return new Stamp("forged", site.network().nextNumber());
  }

  private static SentMessage rewritten(SentMessage letter, Message message, boolean retained) {
    return new SentMessage(
        letter.gateway(),
        letter.node(),
        letter.topic(),
        message.payload(),
        retained,
        message,
        letter.life(),
        letter.number(),
        letter.knowledge());
  }
}
