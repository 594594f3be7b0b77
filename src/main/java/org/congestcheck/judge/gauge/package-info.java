/** What a run shows of a variant's own arithmetic. */
@NullMarked
package org.congestcheck.judge.gauge;

import org.jspecify.annotations.NullMarked;
