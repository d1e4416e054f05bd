package org.cantaor.studio;

import java.io.IOException;
import java.util.Map;
import org.cantaor.web.WebServer;

/** Routes that take a small JSON body. */
final class Posts {
  interface Question<T> {
    Object answer(T body) throws IOException;
  }

  interface Command<T> {
    void run(T body) throws IOException;
  }

  static final int MAX_BODY_BYTES = 16 * 1024;

  private Posts() {}

  static <T> WebServer.Route question(Class<T> body, Question<T> question) {
    return request -> request.answerJson(question.answer(request.body(body, MAX_BODY_BYTES)));
  }

  static <T> WebServer.Route command(Class<T> body, Command<T> command) {
    return question(
        body,
        given -> {
          command.run(given);
          return Map.of();
        });
  }
}
