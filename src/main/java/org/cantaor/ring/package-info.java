/**
 * Hands events from one thread to another, without locks or allocation. May import {@code music}.
 * Internal.
 */
package org.cantaor.ring;
