package org.cantaor.text;

/** A failure that can be told in the user's language. */
public interface Worded {
  Message message();
}
