declare const MATCH_SYNTAX_VERSION: string;

/** The package's version, filled in by the build. Caches take it into their keys. */
export const VERSION: string = MATCH_SYNTAX_VERSION;
