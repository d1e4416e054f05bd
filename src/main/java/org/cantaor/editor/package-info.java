/**
 * The page that corrects notes, and its routes. May import {@code web} and the packages above it.
 * Internal.
 */
package org.cantaor.editor;
