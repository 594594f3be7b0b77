/** Puts gauges into the bytecode of a user's classes. */
@NullMarked
package org.congestcheck.variant.twin;

import org.jspecify.annotations.NullMarked;
