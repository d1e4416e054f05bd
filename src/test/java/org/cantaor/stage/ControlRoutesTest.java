package org.cantaor.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.cantaor.web.Address;
import org.cantaor.web.Http;
import org.cantaor.web.WebServer;
import org.junit.jupiter.api.Test;

class ControlRoutesTest {
  @Test
  void panicDoesNotWaitForASettingThatASlowDiskIsStoring() throws Exception {
    CompletableFuture<Map<String, String>> storing = new CompletableFuture<>();
    CompletableFuture<Void> disk = new CompletableFuture<>();
    try (Show show = new Show();
        WebServer server = new WebServer(new Address(null, 0), "--port");
        StageRoutes stage = new StageRoutes()) {
      stage.controls.attach(show);
      stage.controls.rememberWith(
          changes -> {
            storing.complete(changes);
            disk.join();
          });
      server.start(StageRoutes.PAGE, stage.routes());
      Http http = new Http(server.link());
      FutureTask<Http.Answer> scale =
          new FutureTask<>(() -> http.post("/api/controls", "{\"scaleName\": \"La frigio\"}"));
      new Thread(scale).start();
      assertThat(storing.join()).isEqualTo(Map.of("scale", "A phrygian"));

      assertThat(http.post("/api/controls", "{\"panic\": true}").status()).isEqualTo(200);

      assertThat(show.panics).isEqualTo(1);
      disk.complete(null);
      assertThat(scale.get().status()).isEqualTo(200);
    }
  }
}
