/**
 * The performer's and the audience's pages, and their routes. May import {@code web}, {@code live}
 * and the packages above them. Internal.
 */
package org.cantaor.stage;
