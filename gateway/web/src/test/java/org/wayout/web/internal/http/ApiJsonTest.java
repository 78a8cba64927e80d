package org.wayout.web.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Arrow;

class ApiJsonTest {
  record Row(Arrow signArrow, Double lengthM, Map<String, Object> cells) {}

  @Test
  void anEmptyCellOfATableStaysAndAnAbsentFieldGoes() {
    assertThat(ApiJson.ascii(new Row(Arrow.LEFT, null, Collections.singletonMap("°C", null))))
        .isEqualTo("{\"sign_arrow\":\"left\",\"cells\":{\"\\u00B0C\":null}}");
  }
}
