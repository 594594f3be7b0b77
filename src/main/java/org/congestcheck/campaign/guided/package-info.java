/** The search that steers cases to where a variant's own arithmetic changes its behaviour. */
@NullMarked
package org.congestcheck.campaign.guided;

import org.jspecify.annotations.NullMarked;
