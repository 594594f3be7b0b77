package org.congestcheck.judge;

/**
 * A second copy of a user's variant, with gauges in its arithmetic. It only finds cases: what counts is the judgement of
 * the variant itself.
 *
 * @param catalog has the same problems and claims as the variant's, in the same order
 */
public record Twin(Catalog catalog, Subject subject) {}
