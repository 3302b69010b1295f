// Past these, a file gets error 62004. The depths keep every later stage, and the user's other tools, within the call stack.

/** How deep patterns may nest in each other. */
export const MAX_PATTERN_DEPTH = 128;

/** How deep matches may nest in each other's arms. */
export const MAX_MATCH_DEPTH = 64;

/** How often the parser may come back to one token. */
export const MAX_REREADS = 5000;
