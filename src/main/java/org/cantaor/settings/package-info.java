/**
 * Every setting, declared once in {@link org.cantaor.settings.Setting}, and the profiles that store
 * them. May import {@code take} and the packages above it. Internal.
 */
package org.cantaor.settings;
