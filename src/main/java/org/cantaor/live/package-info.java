/**
 * The one running performance: its input, engine, outputs and takes. Any front end can start, watch
 * and command it. May import {@code take} and the packages above it. Internal.
 */
package org.cantaor.live;
