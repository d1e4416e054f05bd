package org.cantaor.web;

import java.io.IOException;

/** A request that will not be served. The page shows the message to its user. */
public final class Refusal extends IOException {
  private final int status;

  public Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  int status() {
    return status;
  }
}
