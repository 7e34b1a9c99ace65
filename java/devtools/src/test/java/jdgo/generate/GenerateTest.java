package jdgo.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GenerateTest {
  @Test
  void theCheckoutHasWhatTheCatalogGives() throws IOException {
    for (Map.Entry<String, String> file : Generate.files().entrySet()) {
      Path path = Paths.get("../..", file.getKey());
      String cure = file.getKey() + " is out of date: run tools/generate";
      assertTrue(Files.exists(path), cure);
      assertEquals(file.getValue(), String.join("\n", Files.readAllLines(path)) + "\n", cure);
    }
  }
}
