package org.cantaor.web;

import org.cantaor.text.Problem;

/** A request that will not be served. The page shows the message to its user. */
public final class Refusal extends Problem {
  private final int status;

  public Refusal(int status, String key, Object... blanks) {
    super(key, blanks);
    this.status = status;
  }

  int status() {
    return status;
  }
}
