/**
 * The analysis on its ring, and the front door of the library. May import {@code notes}, {@code
 * voice}, {@code audio}, {@code midi} and what they import. Internal, except what docs/library.md
 * names.
 */
package org.cantaor.engine;
