package org.vwk.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AskTest {
  /** In a process of its own, whose input stays open, so that an answer held back would hang. */
  @Test
  void eachLineIsAnsweredBeforeTheNextIsRead() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process vwk =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.vwk.cli.Main",
                "ask",
                "--digits=25")
            .start();
    try (Writer in = vwk.outputWriter(StandardCharsets.UTF_8);
        BufferedReader out = vwk.inputReader(StandardCharsets.UTF_8)) {
      List<JsonNode> answers = new ArrayList<>();
      for (String query :
          List.of(
              "{'law': 'bernoulli(1/2)', 'quantity': 'beta', 'degree': 2}",
              "not JSON",
              "{'law': 'chebyshev_t', 'quantity': 'weight', 'degree': 1, 'index': 0}",
              "{'law': 'moments(1, 0.5, 0.3333333333)', 'quantity': 'beta', 'degree': 1}")) {
        in.append(query.replace('\'', '"')).append('\n').flush();
        answers.add(new ObjectMapper().readTree(out.readLine()));
      }
      assertThat(answers.stream().map(it -> it.get("result").asText()))
          .containsExactly("refused", "refused", "valid", "valid");
      assertThat(answers.get(0).get("message").asText()).contains("beyond the support");
      assertThat(answers.get(2).at("/value/decimal").asText())
          .isEqualTo("3.141592653589793238462643");
      assertThat(answers.get(2).at("/value/double").asDouble()).isEqualTo(Math.PI);
      assertThat(answers.get(2).get("guarantee").asText()).isEqualTo("correctly-rounded");
      assertThat(answers.get(2).has("notes")).isFalse();
      assertThat(answers.get(3).at("/notes/0").asText()).contains("only about 9 digits");
    }
    assertThat(vwk.waitFor()).isZero();
  }
}
