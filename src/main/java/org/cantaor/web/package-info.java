/**
 * The server of the pages, its guards, JSON, and the scripts and styles that pages share. Internal.
 */
package org.cantaor.web;
