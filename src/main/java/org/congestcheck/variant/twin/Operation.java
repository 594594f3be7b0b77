package org.congestcheck.variant.twin;

/** What is about to be done with the operands that a gauge sees. */
enum Operation {
    COMPARE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    MASK,
    NEGATE,
    TO_BYTE,
    TO_SHORT,
    TO_INT,
    TO_LONG,
    TO_FLOAT,
    TO_DOUBLE,
    /** A result that is only looked at, such as a hash. */
    KEEP
}
