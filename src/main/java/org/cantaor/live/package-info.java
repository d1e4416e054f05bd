/**
 * One running performance: its input, engine, outputs and take. Any front end can start, watch and
 * stop it. May import {@code take} and the packages above it. Internal.
 */
package org.cantaor.live;
